namespace LayoutWeaver.Forms.Controls.Tabs;

/// <summary>The tabs of a tab control, and which is selected.</summary>
internal sealed class TabItems
{
    private const int TCIS_BUTTONPRESSED = 0x1;

    private readonly List<Tab> tabs = [];

    public IReadOnlyList<Tab> All => tabs;

    public int Selected { get; set; } = -1;

    public bool Contains(int index) => index >= 0 && index < tabs.Count;

    public nint? Answer(WindowMessage message) => (TabMessage)message.Id switch
    {
        TCM_GETITEMCOUNT => tabs.Count,
        TCM_GETCURSEL or TCM_GETCURFOCUS => Selected,
        TCM_GETITEMW => Contains(message.Index) ? Describe(message.Index, ref message.Data<TabInfo>()) : 0,
        _ => null,
    };

    public nint? Change(WindowMessage message)
    {
        var (index, exists) = (message.Index, Contains(message.Index));
        switch ((TabMessage)message.Id)
        {
            case TCM_INSERTITEMW:
                var place = Math.Clamp(index, 0, tabs.Count);
                tabs.Insert(place, message.Data<TabInfo>().Apply(new Tab("", -1, 0)));
                Selected = tabs.Count == 1 ? 0 : Selected + (place <= Selected ? 1 : 0);
                return place;
            case TCM_SETITEMW when exists:
                tabs[index] = message.Data<TabInfo>().Apply(tabs[index]);
                return 1;
            case TCM_DELETEITEM when exists:
                tabs.RemoveAt(index);
                Selected = index == Selected ? -1 : Selected - (index < Selected ? 1 : 0);
                return 1;
            case TCM_DELETEALLITEMS:
                tabs.Clear();
                Selected = -1;
                return 1;
            case TCM_SETCURSEL:
                (var previous, Selected) = (Selected, exists || index < 0 ? index : Selected);
                return previous;
            default:
                return null;
        }
    }

    private int Describe(int index, ref TabInfo info)
    {
        var (tab, fields) = (tabs[index], info.Fields);
        if (fields.HasFlag(TCIF_TEXT))
        {
            Memory.WriteText(info.Text, Math.Min(info.Capacity, tab.Text.Length + 1), tab.Text);
        }

        info.Image = fields.HasFlag(TCIF_IMAGE) ? tab.Image : info.Image;
        info.State = !fields.HasFlag(TCIF_STATE) ? info.State : index == Selected ? TCIS_BUTTONPRESSED : 0;
        if (fields.HasFlag(TCIF_PARAM))
        {
            info.Data = tab.Data;
        }

        return 1;
    }

    public sealed record Tab(string Text, int Image, nint Data);

    /// <summary>TCITEMW.</summary>
    private record struct TabInfo(
        TabFields Fields, int State, int StateMask, nint Text, int Capacity, int Image, nint Data)
    {
        public readonly Tab Apply(Tab tab) => new(
            Fields.HasFlag(TCIF_TEXT) ? Memory.ReadText(Text) : tab.Text,
            Fields.HasFlag(TCIF_IMAGE) ? Image : tab.Image,
            Fields.HasFlag(TCIF_PARAM) ? Data : tab.Data);
    }
}

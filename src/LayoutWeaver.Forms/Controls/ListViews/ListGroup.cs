using LayoutWeaver.Forms.Controls.ItemViews;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>A group of the items of a list view.</summary>
internal sealed class ListGroup(int id)
{
    private ListViewGroupAlignments alignment = LVGA_HEADER_LEFT;

    public int Id => id;

    public string Header { get; private set; } = "";

    public string Subtitle { get; private set; } = "";

    public string Task { get; private set; } = "";

    public string Footer { get; private set; } = "";

    public int Image { get; private set; } = -1;

    public ListViewGroupStates State { get; private set; }

    public bool IsCollapsed => State.HasFlag(LVGS_COLLAPSED);

    public DrawTextFormat HeaderAlignment => Aligned(LVGA_HEADER_CENTER, LVGA_HEADER_RIGHT);

    public DrawTextFormat FooterAlignment => Aligned(LVGA_FOOTER_CENTER, LVGA_FOOTER_RIGHT);

    public void Take(in GroupInfo info)
    {
        Header = info.Mask.HasFlag(LVGF_HEADER) ? Memory.ReadText(info.Header) : Header;
        Subtitle = info.Mask.HasFlag(LVGF_SUBTITLE) ? Memory.ReadText(info.Subtitle) : Subtitle;
        Task = info.Mask.HasFlag(LVGF_TASK) ? Memory.ReadText(info.Task) : Task;
        Footer = info.Mask.HasFlag(LVGF_FOOTER) ? Memory.ReadText(info.Footer) : Footer;
        Image = info.Mask.HasFlag(LVGF_TITLEIMAGE) ? info.Image : Image;
        alignment = info.Mask.HasFlag(LVGF_ALIGN) ? info.Alignment : alignment;
        if (info.Mask.HasFlag(LVGF_STATE))
        {
            // Windows Forms gives no mask, and means every state.
            State = info.StateMask == 0 ? info.State : (State & ~info.StateMask) | (info.State & info.StateMask);
        }
    }

    public void Describe(ref GroupInfo info)
    {
        var wanted = info.Mask;
        Write(LVGF_HEADER, ref info.Header, ref info.HeaderCapacity, Header);
        Write(LVGF_SUBTITLE, ref info.Subtitle, ref info.SubtitleCapacity, Subtitle);
        Write(LVGF_TASK, ref info.Task, ref info.TaskCapacity, Task);
        Write(LVGF_FOOTER, ref info.Footer, ref info.FooterCapacity, Footer);
        Fields.Fill(wanted.HasFlag(LVGF_GROUPID), ref info.Id, id);
        Fields.Fill(wanted.HasFlag(LVGF_TITLEIMAGE), ref info.Image, Image);
        Fields.Fill(wanted.HasFlag(LVGF_ALIGN), ref info.Alignment, alignment);
        Fields.Fill(wanted.HasFlag(LVGF_STATE), ref info.State, State & info.StateMask);

        // By reference, so that a field which an older structure lacks is not even read.
        void Write(ListViewGroupFields field, ref nint buffer, ref int capacity, string text)
        {
            if (wanted.HasFlag(field))
            {
                Memory.WriteText(buffer, capacity, text);
            }
        }
    }

    private DrawTextFormat Aligned(ListViewGroupAlignments center, ListViewGroupAlignments right) =>
        alignment.HasFlag(center) ? DT_CENTER : alignment.HasFlag(right) ? DT_RIGHT : DT_LEFT;
}

using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.ImageLists;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Headers;

/// <summary>The column headings of a list view. Libraries subclass it, so it is a window of its own.</summary>
internal sealed class HeaderControl : NativeControl
{
    public const string ClassName = "SysHeader32";

    private const int LeastHeight = 24, TextPadding = 9;

    private readonly HeaderMouse mouse;
    private nint imageList;

    public HeaderControl(Window window)
        : base(window)
    {
        Items = new HeaderItems(window);
        mouse = new HeaderMouse(window, Items);
    }

    public HeaderItems Items { get; }

    private GdiImageList? Images => GdiObject.Find(imageList) as GdiImageList;

    /// <summary>The width at which a heading shows whole.</summary>
    public int WidthNeededBy(HeaderItem item) => HeaderPainter.WidthNeededBy(item, Font, Images);

    public override nint Process(WindowMessage message) => (HeaderMessage)message.Id switch
    {
        HDM_GETITEMCOUNT => Items.Count,
        HDM_INSERTITEMW => Changed(Items.Insert(message.Index, message.Data<HeaderItemInfo>())),
        HDM_DELETEITEM => Changed(WindowMessage.Flag(Items.Remove(message.Index))),
        HDM_GETITEMW => Describe(message),
        HDM_SETITEMW => WindowMessage.Flag(Items.Change(message.Index, message.Data<HeaderItemInfo>())),
        HDM_GETITEMA or HDM_SETITEMA or HDM_INSERTITEMA => new AnsiItems(message, Process).Answer() ?? 0,
        HDM_GETITEMRECT => Measure(message),
        HDM_HITTEST => (message.Data<HeaderHit>() = Items.HitTest(message.Data<HeaderHit>().Point)).Index,
        HDM_LAYOUT => Lay(message.Data<HeaderLayout>()),
        HDM_GETIMAGELIST => imageList,
        HDM_SETIMAGELIST => Changed(Interlocked.Exchange(ref imageList, message.L)),
        HDM_ORDERTOINDEX => Items.InOrder.Select(each => each.Index).ElementAtOrDefault(message.Index),
        HDM_GETORDERARRAY => WindowMessage.Flag(message.Index == Items.Count
            && Items.InOrder.Select(each => each.Index).ToArray().AsSpan().TryCopyTo(message.Items<int>(Items.Count))),
        HDM_SETORDERARRAY => Changed(WindowMessage.Flag(
            message.Index == Items.Count && Items.Reorder([.. message.Items<int>(Items.Count)]))),
        _ => mouse.Answer(message) ?? base.Process(message),
    };

    protected override void Paint(DeviceContext context, Rectangle client) =>
        new HeaderPainter(Window, context, Items, Images).Paint(mouse.MoodOf);

    private nint Describe(WindowMessage message)
    {
        if (Items[message.Index] is not { } item)
        {
            return 0;
        }

        ref var info = ref message.Data<HeaderItemInfo>();
        item.Describe(ref info, info.Mask);
        Fields.Fill(info.Mask.HasFlag(HDI_ORDER), ref info.Order, Items.OrderOf(message.Index));
        return 1;
    }

    private nint Measure(WindowMessage message)
    {
        message.Data<Rect>() = Items.BoundsOf(message.Index);
        return WindowMessage.Flag(Items[message.Index] is not null);
    }

    /// <summary>Takes the header's place from the top of the room that it is offered.</summary>
    private nint Lay(HeaderLayout layout)
    {
        Rectangle room = Memory.At<Rect>(layout.Room);
        var height = HasStyle(HDS_HIDDEN)
            ? 0
            : Math.Max(Display.Scale(LeastHeight), Font.Height + Display.Scale(TextPadding));
        Memory.At<WindowPosition>(layout.Position) =
            new WindowPosition(Window.Handle, 0, room with { Height = height }, SWP_NOZORDER | SWP_NOACTIVATE);
        Memory.At<Rect>(layout.Room) = room.Inset(0, height, 0, 0);
        return 1;
    }
}

using LayoutWeaver.Forms.Controls.Headers;
using LayoutWeaver.Forms.Controls.ListViews;
using LayoutWeaver.Forms.Controls.TreeViews;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>Serves an ANSI message of a list, a tree or a header by its twin for UTF-16.</summary>
internal readonly unsafe struct AnsiItems(WindowMessage message, Func<WindowMessage, nint> process)
{
    // A caller's structure may be of an older and shorter kind, so it is not copied: its text is swapped for a while.
    private ListItemInfo* Item => (ListItemInfo*)message.L;

    private ColumnInfo* Column => (ColumnInfo*)message.L;

    private TreeItemInfo* Node => (TreeItemInfo*)message.L;

    private HeaderItemInfo* Heading => (HeaderItemInfo*)message.L;

    private nint* ItemText => Item->Mask.HasFlag(LVIF_TEXT) ? &Item->Text : null;

    private nint* ColumnText => Column->Mask.HasFlag(LVCF_TEXT) ? &Column->Text : null;

    private nint* HeadingText => Heading->Mask.HasFlag(HDI_TEXT) ? &Heading->Text : null;

    /// <summary>The second field of an LVFINDINFO.</summary>
    private nint* SoughtText =>
        (message.Data<FindInfo>().Flags & (LVFI_PARAM | LVFI_NEARESTXY)) == 0 ? (nint*)message.L + 1 : null;

    /// <summary>The item of a TVINSERTSTRUCT, which follows two handles.</summary>
    private TreeItemInfo* NewNode => (TreeItemInfo*)((nint*)message.L + 2);

    /// <summary>Null for any other message.</summary>
    public nint? Answer() => (int)message.Id switch
    {
        (int)LVM_GETITEMA => Get(LVM_GETITEMW, ItemText, &Item->Capacity).Result,
        (int)LVM_SETITEMA => Set(LVM_SETITEMW, ItemText),
        (int)LVM_INSERTITEMA => Set(LVM_INSERTITEMW, ItemText),
        (int)LVM_GETITEMTEXTA => Get(LVM_GETITEMTEXTW, &Item->Text, &Item->Capacity).Length,
        (int)LVM_SETITEMTEXTA => Set(LVM_SETITEMTEXTW, &Item->Text),
        (int)LVM_GETCOLUMNA => Get(LVM_GETCOLUMNW, ColumnText, &Column->Capacity).Result,
        (int)LVM_SETCOLUMNA => Set(LVM_SETCOLUMNW, ColumnText),
        (int)LVM_INSERTCOLUMNA => Set(LVM_INSERTCOLUMNW, ColumnText),
        (int)LVM_FINDITEMA => Set(LVM_FINDITEMW, SoughtText),
        (int)LVM_GETSTRINGWIDTHA => Measure(),
        (int)LVM_EDITLABELA => Pass(LVM_EDITLABELW),
        (int)TVM_GETITEMA => Get(TVM_GETITEMW, TextOf(Node), &Node->Capacity).Result,
        (int)TVM_SETITEMA => Set(TVM_SETITEMW, TextOf(Node)),
        (int)TVM_INSERTITEMA => Set(TVM_INSERTITEMW, TextOf(NewNode)),
        (int)TVM_EDITLABELA => Pass(TVM_EDITLABELW),
        (int)HDM_GETITEMA => Get(HDM_GETITEMW, HeadingText, &Heading->Capacity).Result,
        (int)HDM_SETITEMA => Set(HDM_SETITEMW, HeadingText),
        (int)HDM_INSERTITEMA => Set(HDM_INSERTITEMW, HeadingText),
        _ => null,
    };

    private static nint* TextOf(TreeItemInfo* node) => node->Mask.HasFlag(TVIF_TEXT) ? &node->Text : null;

    private nint Pass<T>(T twin)
        where T : unmanaged, Enum => process(message with { Id = (MessageId)twin.Code() });

    private nint Measure()
    {
        fixed (char* wide = Ansi.Read(message.L))
        {
            return process(new WindowMessage((MessageId)LVM_GETSTRINGWIDTHW, 0, (nint)wide));
        }
    }

    private nint Set<T>(T twin, nint* text)
        where T : unmanaged, Enum
    {
        if (text is null || *text == Notifications.TextCallback)
        {
            return Pass(twin);
        }

        fixed (char* wide = Ansi.Read(*text))
        {
            return PassWith(twin, text, wide);
        }
    }

    private (nint Result, int Length) Get<T>(T twin, nint* text, int* capacity)
        where T : unmanaged, Enum
    {
        if (text is null)
        {
            return (Pass(twin), 0);
        }

        fixed (char* wide = new char[Math.Max(*capacity, 1)])
        {
            return (PassWith(twin, text, wide), Ansi.Write(*text, *capacity, new string(wide)));
        }
    }

    private nint PassWith<T>(T twin, nint* text, char* wide)
        where T : unmanaged, Enum
    {
        (var narrow, *text) = (*text, (nint)wide);
        try
        {
            return Pass(twin);
        }
        finally
        {
            *text = narrow;
        }
    }
}

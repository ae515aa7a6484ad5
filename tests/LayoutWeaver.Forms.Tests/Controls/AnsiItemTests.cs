using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Controls.ListViews;
using LayoutWeaver.Forms.Controls.TreeViews;
using LayoutWeaver.Forms.Win32;
using LayoutWeaver.Forms.Win32.ControlClasses;
using static LayoutWeaver.Forms.Win32.ControlClasses.ListViewMessage;
using static LayoutWeaver.Forms.Win32.ControlClasses.TreeViewMessage;

namespace LayoutWeaver.Forms.Tests.Controls;

public class AnsiItemTests : ItemViewTest
{
    private readonly byte[] buffer = GC.AllocateArray<byte>(16, pinned: true);

    private nint Address => Marshal.UnsafeAddrOfPinnedArrayElement(buffer, 0);

    private string Text => Marshal.PtrToStringAnsi(Address)!;

    [Test]
    public void AnItemsTextIsSetFoundAndCutToItsBuffer()
    {
        var list = Shown(ListOf(3)).Native();
        "pears\0"u8.CopyTo(buffer);
        var item = new ListItemInfo { Text = Address, Capacity = 4 };
        var query = new FindInfo { Flags = ListViewSearch.LVFI_STRING, Text = Address };

        list.Send((MessageId)LVM_SETITEMTEXTA, 1, ref item);
        var found = list.Send((MessageId)LVM_FINDITEMA, -1, ref query);
        Array.Fill(buffer, (byte)'#');
        var length = list.Send((MessageId)LVM_GETITEMTEXTA, 1, ref item);

        Assert.That(((int)found, (int)length, Text), Is.EqualTo((1, 3, "pea")));
        Assert.That(((char)buffer[4], item.Text), Is.EqualTo(('#', Address)));
    }

    [Test]
    public void AColumnIsInsertedAndDescribed()
    {
        var list = Shown(ListOf(1)).Native();
        "Price\0"u8.CopyTo(buffer);
        var column = new ColumnInfo { Mask = ListViewColumnFields.LVCF_TEXT, Text = Address, Capacity = buffer.Length };

        list.Send((MessageId)LVM_INSERTCOLUMNA, 1, ref column);
        Array.Clear(buffer);
        list.Send((MessageId)LVM_GETCOLUMNA, 1, ref column);

        Assert.That(Text, Is.EqualTo("Price"));
    }

    [Test]
    public void ANodeIsDescribed()
    {
        var tree = Shown(new TreeView { Nodes = { "Root" } });
        var node = new TreeItemInfo
        {
            Mask = TreeViewFields.TVIF_TEXT,
            Handle = tree.Nodes[0].Handle,
            Text = Address,
            Capacity = buffer.Length,
        };

        tree.Native().Send((MessageId)TVM_GETITEMA, 0, ref node);

        Assert.That(Text, Is.EqualTo("Root"));
    }

    [Test]
    public void ATextThatTheMaskLeavesOutIsNotTouched()
    {
        var item = new ListItemInfo { Mask = ListViewFields.LVIF_PARAM, Text = 1, Capacity = 9 };

        Assert.That(Shown(ListOf(1)).Native().Send((MessageId)LVM_GETITEMA, 0, ref item), Is.EqualTo((nint)1));
    }
}

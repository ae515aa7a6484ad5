using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Controls.Headers;
using LayoutWeaver.Forms.Controls.ListViews;
using LayoutWeaver.Forms.Win32;
using LayoutWeaver.Forms.Windowing;
using static LayoutWeaver.Forms.Win32.ControlClasses.HeaderFields;
using static LayoutWeaver.Forms.Win32.ControlClasses.HeaderFormats;
using static LayoutWeaver.Forms.Win32.ControlClasses.HeaderMessage;
using static LayoutWeaver.Forms.Win32.ControlClasses.ListViewMessage;
using static LayoutWeaver.Forms.Win32.ControlClasses.TreeViewMessage;

namespace LayoutWeaver.Forms.Tests.Controls;

/// <summary>The messages that libraries send to a list, a tree or a header themselves.</summary>
public class ItemViewMessageTests : ItemViewTest
{
    [Test]
    public void AListAnswersWithWhatWasSet()
    {
        var list = ListOf(3, View.List);
        (list.BackColor, list.SmallImageList) = (Color.FromArgb(1, 2, 3), Squares(16));
        var handle = Shown(list).Handle;

        Assert.That(
            new[] { LVM_GETBKCOLOR, LVM_GETVIEW, LVM_GETITEMCOUNT, LVM_GETIMAGELIST }.Select(id => Send(handle, id, 1)),
            Is.EqualTo([0x030201, (nint)View.List, 3, list.SmallImageList.Handle]));
    }

    [Test]
    public void ATreeAnswersWithWhatWasSet()
    {
        var tree = SmallTree();
        (tree.ForeColor, tree.LineColor, tree.Indent) = (Color.FromArgb(1, 2, 3), Color.FromArgb(4, 5, 6), 33);
        var handle = Shown(tree).Handle;

        Assert.That(
            new[] { TVM_GETTEXTCOLOR, TVM_GETLINECOLOR, TVM_GETINDENT, TVM_GETCOUNT }.Select(id => Send(handle, id)),
            Is.EqualTo(new nint[] { 0x030201, 0x060504, 33, 6 }));
    }

    [Test]
    public void ATextIsCutToItsBuffer()
    {
        var (list, buffer) = (Shown(ListOf(3)), GC.AllocateArray<char>(6, pinned: true));
        Array.Fill(buffer, '#');
        var item = new ListItemInfo { Text = Marshal.UnsafeAddrOfPinnedArrayElement(buffer, 0), Capacity = 4 };

        var length = Window.Find(list.Handle)!.Send((MessageId)LVM_GETITEMTEXTW, 2, ref item);

        Assert.That((length, new string(buffer)), Is.EqualTo(((nint)3, "ite\0##")));
    }

    [Test]
    public void AHeadingTakesASortArrow()
    {
        var list = Shown(ListOf(1));
        var (header, above) = (Window.Find(Send(list.Handle, LVM_GETHEADER))!, new Rectangle(137, 2, 12, 7));
        var item = new HeaderItemInfo { Mask = HDI_FORMAT | HDI_WIDTH };
        Assert.That(Picture(list).Extent(color => color != Pixels.White, above).IsEmpty, Is.True);

        header.Send((MessageId)HDM_GETITEMA, 1, ref item);
        item.Format |= HDF_SORTUP;
        header.Send((MessageId)HDM_SETITEMA, 1, ref item);

        Assert.That(Picture(list).Extent(color => color != Pixels.White, above).IsEmpty, Is.False);
        Assert.That(list.Columns[1].Width, Is.EqualTo(80));
    }

    [Test]
    public void ASubclassOfTheHeaderChoosesItsHeight()
    {
        var (list, header) = (Shown(ListOf(1)), new TallHeader());
        header.AssignHandle(Send(list.Handle, LVM_GETHEADER));

        list.Width++;

        Assert.That(list.Items[0].Bounds.Y, Is.EqualTo(50));
        GC.KeepAlive(header);
    }

    private sealed class TallHeader : NativeWindow
    {
        protected override void WndProc(ref Message m)
        {
            base.WndProc(ref m);
            if (m.Msg == (int)HDM_LAYOUT)
            {
                var layout = new WindowMessage(default, L: m.LParam).Data<HeaderLayout>();
                new WindowMessage(default, L: layout.Position).Data<WindowPosition>().Bounds = new(0, 0, 0, 50);
            }
        }
    }
}

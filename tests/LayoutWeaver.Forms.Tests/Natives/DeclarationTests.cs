using System.Runtime.InteropServices;
using System.Text;
using static LayoutWeaver.Forms.Tests.Natives.User;

namespace LayoutWeaver.Forms.Tests.Natives;

/// <summary>Imports that are declared wrongly, but work on Windows.</summary>
public class DeclarationTests : FormTest
{
    private const int EM_SETSEL = 0xB1, EM_REPLACESEL = 0xC2, CB_ADDSTRING = 0x143, CB_GETCOUNT = 0x146;

    [Test]
    public void AHandleSurvivesATripThroughAnIntAndAnsiTextIsConverted()
    {
        var (box, text) = (Shown(new TextBox { Text = "one two" }), new StringBuilder(5));

        _ = SendMessage((int)box.Handle, EM_SETSEL, 0, 3L);
        SendMessage(box.Handle, EM_REPLACESEL, true, "three");
        _ = GetWindowText(box.Handle, text, text.Capacity);

        Assert.That((box.Text, text.ToString()), Is.EqualTo(("three two", "thre")));
    }

    [Test]
    public void AnAnsiStringIsAddedToAComboBox()
    {
        var combo = Shown(new ComboBox());

        SendMessage(combo.Handle, CB_ADDSTRING, false, "added");

        Assert.That(SendMessage((int)combo.Handle, CB_GETCOUNT, 0, 0), Is.EqualTo(1));
    }

    [Test]
    public void AnIntegerNamesAResourceAndCharSetAutoFindsTheFunction()
    {
        const int GWL_STYLE = -16, WS_CHILD = 0x40000000, IDC_HAND = 32649;
        var box = Shown(new TextBox());

        Assert.That(GetWindowLong(new HandleRef(box, box.Handle), GWL_STYLE) & WS_CHILD, Is.EqualTo(WS_CHILD));
        Assert.That(LoadCursor(0, IDC_HAND), Is.EqualTo(Cursors.Hand.Handle));
    }

    [Test]
    public void AnOrdinalNamesAFunction() =>
        Assert.That(ImmersiveColor(0, ColorId("ImmersiveSystemAccent"), false, 0), Is.EqualTo(0xFFD77800));

    // The sizes of NONCLIENTMETRICS before Windows Vista added a field.
    [TestCase(340, false)]
    [TestCase(500, true)]
    public void NothingIsWrittenPastTheSizeThatAStructureStates(int size, bool isWide)
    {
        const int SPI_GETNONCLIENTMETRICS = 0x29, Guard = 0x5A5A5A5A;
        int[] metrics = [size, .. Enumerable.Repeat(Guard, 140)];
        Func<int, int, int[], int, bool> ask = isWide ? SystemParametersInfoW : SystemParametersInfo;

        Assert.That(ask(SPI_GETNONCLIENTMETRICS, size, metrics, 0));
        Assert.That(metrics[1], Is.EqualTo(1), "the border's width");
        Assert.That(metrics[(size / sizeof(int))..], Is.All.EqualTo(Guard));
    }

    [Test]
    public void AFunctionThatTheBridgeLacksNamesItselfAndTheRuleThatSuppliesIt() => Assert.That(
        () => ExitWindowsEx(0, 0),
        Throws.TypeOf<NotSupportedException>()
            .With.Message.Contains("ExitWindowsEx")
            .And.Message.Contains("<Delegate"));
}

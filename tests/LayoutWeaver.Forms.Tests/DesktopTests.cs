using System.ComponentModel;
using LayoutWeaver.Forms.Natives;

namespace LayoutWeaver.Forms.Tests;

/// <summary>What a program finds on any Windows: a pointer, a keyboard, link colours and the system's icons.</summary>
public class DesktopTests : FormTest
{
    [Test]
    public void ThePointerStartsAsAnArrowAndStaysOnTheScreen()
    {
        Cursor.Position = new Point(-5, 7);

        Assert.That((Cursor.Current, Cursor.Position), Is.EqualTo((Cursors.Arrow, new Point(0, 7))));
    }

    [Test]
    public void ABadCursorNamesItsParameter() => Assert.That(
        () => new Cursor(new MemoryStream([1, 2, 3])),
        Throws.ArgumentException.With.Property(nameof(ArgumentException.ParamName)).EqualTo("stream"));

    [Test]
    public void TheOneKeyboardLayoutCanBeActivated()
    {
        var layout = InputLanguage.DefaultInputLanguage.Handle;

        Assert.That(
            new[] { layout, 250 }.Select(each => User32_Delegate.ActivateKeyboardLayout(each, 0)),
            Is.EqualTo([layout, 0]));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "The registry is real there, and Windows Forms takes nothing from it.")]
    public void TheRegistryNamesTheLayoutAndTheColoursOfLinks() => Assert.That(
        (InputLanguage.CurrentInputLanguage.LayoutName, Own(new LinkLabel()).VisitedLinkColor),
        Is.EqualTo(("US", Color.FromArgb(128, 0, 128))));

    [Test]
    public void TheNameOfAClipboardFormatIsLimited() =>
        Assert.That(() => DataFormats.GetFormat(new string('a', 256)), Throws.TypeOf<Win32Exception>());

    [Test]
    public void AProgramOfTheSystemHasAnIcon()
    {
        Assert.That(Own(Icon.ExtractIcon("regedit.exe", 0, 48)!).Width, Is.EqualTo(48));
        Assert.That(() => Icon.ExtractIcon("absent.exe", 0, 48), Throws.InstanceOf<IOException>());
    }

    [Test]
    public void OnlyAWindowCanHaveItsFrameScaled() => Assert.That(
        new[] { FormWith().Handle, 0 }.Select(handle => User32_Delegate.EnableNonClientDpiScaling(new Hwnd(handle))),
        Is.EqualTo([true, false]));
}

using System.Runtime.InteropServices;
using System.Text;

namespace LayoutWeaver.Forms.Tests.Natives;

/// <summary>The ways in which a library hears what is meant for a window, and names what it heard.</summary>
public class ListeningTests : FormTest
{
    private const int KeyDown = 0x100, DrawClipboard = 0x308, Own1 = 0x8001;

    private delegate nint Subclass(nint window, int message, nint w, nint l, nuint id, nint data);

    [Test]
    public void SubclassesHearAMessageNewestFirstUntilTheyAreRemoved()
    {
        var (label, heard) = (Shown(new Label { Text = "text" }), new List<nint>());
        Subclass note = (window, message, w, l, _, data) =>
        {
            heard.AddRange(message == Own1 ? [data] : []);
            return DefSubclassProc(window, message, w, l);
        };
        _ = (SetWindowSubclass(label.Handle, note, 1, 10), SetWindowSubclass(label.Handle, note, 2, 20));

        _ = User.SendMessage((int)label.Handle, Own1, 0, 0);
        Assert.That(RemoveWindowSubclass(label.Handle, note, 2), Is.True);
        _ = User.SendMessage((int)label.Handle, Own1, 0, 0);

        Assert.That(heard, Is.EqualTo(new nint[] { 20, 10, 10 }));
        Assert.That(User.GetWindowText(label.Handle, new StringBuilder(9), 9), Is.EqualTo(4));
    }

    [Test]
    public void AClipboardViewerIsToldAtOnceAndOfEachChange()
    {
        var viewer = Shown(new Ear(DrawClipboard));

        _ = SetClipboardViewer(viewer.Handle);
        Clipboard.SetText("first");
        Application.DoEvents();
        ChangeClipboardChain(viewer.Handle, 0);
        Clipboard.SetText("second");
        Application.DoEvents();

        Assert.That(viewer.Heard, Has.Count.EqualTo(2));
    }

    [TestCase(Keys.Q, "Q")]
    [TestCase(Keys.F5, "F5")]
    [TestCase(Keys.PageDown, "Page Down")]
    [TestCase(Keys.NumPad3, "Num 3")]
    [TestCase(Keys.OemSemicolon, ";")]
    public void AKeysMessageNamesIt(Keys key, string expected)
    {
        var (ear, name) = (Shown(new Ear(KeyDown)), new StringBuilder(20));

        Headless.Press(ear, key);

        _ = GetKeyNameText((int)ear.Heard.Single(), name, name.Capacity);
        Assert.That(name.ToString(), Is.EqualTo(expected));
    }

    [DllImport("comctl32")] private static extern bool RemoveWindowSubclass(nint window, Subclass call, nuint id);
    [DllImport("comctl32")] private static extern nint DefSubclassProc(nint window, int message, nint w, nint l);
    [DllImport("user32")] private static extern nint SetClipboardViewer(nint window);
    [DllImport("user32")] private static extern bool ChangeClipboardChain(nint window, nint next);
    [DllImport("user32")] private static extern int GetKeyNameText(int details, StringBuilder name, int capacity);

    [DllImport("comctl32")]
    private static extern bool SetWindowSubclass(nint window, Subclass call, nuint id, nint data);

    private sealed class Ear(int message) : Control
    {
        public List<nint> Heard { get; } = [];

        protected override bool IsInputKey(Keys keyData) => true;

        protected override void WndProc(ref Message m)
        {
            Heard.AddRange(m.Msg == message ? [m.LParam] : []);
            base.WndProc(ref m);
        }
    }
}

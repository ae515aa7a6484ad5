using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Tests.Natives;

namespace LayoutWeaver.Forms.Tests.Machine;

public class ClipboardTests : FormTest
{
    private const int UnicodeText = 13;

    [Test]
    public void TextIsThereInEveryFormatOfText()
    {
        Clipboard.SetText("é");

        Assert.That(
            new[] { DataFormats.Text, DataFormats.UnicodeText, DataFormats.StringFormat }.All(Clipboard.ContainsData));
        Assert.That((Clipboard.GetText(TextDataFormat.Text), Clipboard.ContainsImage()), Is.EqualTo(("é", false)));
    }

    [Test]
    public void FilesPicturesSoundAndObjectsAreKept()
    {
        Clipboard.SetFileDropList([@"C:\a.txt"]);
        Assert.That(Clipboard.GetFileDropList().Cast<string>().Single(), Is.EqualTo(@"C:\a.txt"));

        using (var picture = new Bitmap(3, 2))
        {
            Clipboard.SetImage(picture);
        }

        Clipboard.GetImage()!.Dispose();
        Assert.That(Own(Clipboard.GetImage()!).Size, Is.EqualTo(new Size(3, 2)));

        Clipboard.SetAudio([1, 2]);
        Assert.That(Clipboard.GetAudioStream()!.ReadByte() + Clipboard.GetAudioStream()!.ReadByte(), Is.EqualTo(2));

        Clipboard.SetDataAsJson("place", new Place("Leeds"));
        Assert.That(Clipboard.TryGetData("place", out Place? place) ? place : null, Is.EqualTo(new Place("Leeds")));
    }

    [Test]
    public void TheWin32FunctionsSeeTheSameClipboard()
    {
        Clipboard.SetText("managed");
        Assert.That(User.GetClipboardData(UnicodeText), Is.EqualTo((nint)0), "It is not open.");

        User.OpenClipboard(0);
        Assert.That(Marshal.PtrToStringUni(User.GetClipboardData(UnicodeText)), Is.EqualTo("managed"));
        User.EmptyClipboard();
        User.SetClipboardData(UnicodeText, Marshal.StringToHGlobalUni("native"));
        User.CloseClipboard();

        Assert.That(Clipboard.GetText(), Is.EqualTo("native"));
    }

    public sealed record Place(string City);
}

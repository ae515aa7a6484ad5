using System.Runtime.InteropServices;
using System.Text;

namespace LayoutWeaver.Forms.Tests.Natives;

[Platform(Exclude = "Win", Reason = "There the shell is the real one.")]
public class ShellTests : FormTest
{
    [TestCase("file2", "File10", -1)]
    [TestCase("A7", "a7", 0)]
    [TestCase("b", "a99999999999999999999", 1)]
    [TestCase("a1b", "a1", 1)]
    public void NamesAreOrderedByTheirNumbers(string first, string second, int expected) =>
        Assert.That(StrCmpLogicalW(first, second), Is.EqualTo(expected));

    [TestCase(30, @"C:\Orders\2030\may.txt")]
    [TestCase(17, @"C:\Or...\may.txt")]
    [TestCase(10, @"...\ma...")]
    public void APathIsShortenedToFit(int capacity, string expected)
    {
        var buffer = new StringBuilder(capacity);

        PathCompactPathEx(buffer, @"C:\Orders\2030\may.txt", capacity, 0);

        Assert.That(buffer.ToString(), Is.EqualTo(expected));
    }

    [Test]
    public void TheSystemsImageListHasTheSizeAskedFor()
    {
        const int ExtraLarge = 2;
        var id = new Guid("46EB5926-582E-4017-9FDF-E8998DAA0950");

        Assert.That(SHGetImageList(ExtraLarge, ref id, out var list), Is.Zero);

        Assert.That((ImageList_GetIconSize(list, out var width, out _), width), Is.EqualTo((true, 48)));
    }

    [DllImport("shlwapi", CharSet = CharSet.Unicode)]
    private static extern int StrCmpLogicalW(string first, string second);

    [DllImport("shlwapi", CharSet = CharSet.Auto)]
    private static extern bool PathCompactPathEx(StringBuilder buffer, string path, int capacity, int flags);

    [DllImport("shell32", EntryPoint = "#727")]
    private static extern int SHGetImageList(int kind, ref Guid id, out nint list);

    [DllImport("comctl32")]
    private static extern bool ImageList_GetIconSize(nint list, out int width, out int height);
}

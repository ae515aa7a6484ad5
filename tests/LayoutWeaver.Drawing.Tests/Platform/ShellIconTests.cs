using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Tests.Images;
using LayoutWeaver.Drawing.Tests.Text;

namespace LayoutWeaver.Drawing.Tests.Platform;

public class ShellIconTests
{
    [Test]
    public void StockIconsComeInTheSizeAndTheStateAskedFor()
    {
        Icon[] icons =
        [
            SystemIcons.GetStockIcon(StockIconId.Folder),
            SystemIcons.GetStockIcon(StockIconId.Folder, StockIconOptions.Selected),
            SystemIcons.GetStockIcon(StockIconId.Folder, StockIconOptions.LinkOverlay),
            SystemIcons.GetStockIcon(StockIconId.DriveFixed),
            SystemIcons.GetStockIcon(StockIconId.Folder, StockIconOptions.SmallIcon),
            SystemIcons.GetStockIcon(StockIconId.Folder, size: 48),
        ];

        Assert.That(icons.Select(icon => icon.Width), Is.EqualTo([32, 32, 32, 32, 16, 48]));
        Assert.That(icons.Select(icon => string.Join(' ', icon.ToBitmap().Pixels())), Is.Unique);
        Assert.That(() => SystemIcons.GetStockIcon((StockIconId)(-1)), Throws.ArgumentException);
    }

    [TestCase(16, 16)]
    [TestCase(20, 32)]
    [TestCase(64, 48)]
    public void AnIconFileGivesItsNearestPictureAtTheSize(int side, int picture)
    {
        using var folder = new FontFolder();

        using var icon = Icon.ExtractIcon(folder.Add("a.ico", IconFile.Of(48, 16, 32)), 0, side)!;

        Assert.That((icon.Width, (int)icon.ToBitmap().GetPixel(5, 5).B), Is.EqualTo((side, picture)));
    }

    [Test]
    public void AProgramGivesItsOwnIconByIndexOrIdentifier()
    {
        using var folder = new FontFolder();
        var path = folder.Add("a.exe", ProgramWithIcon(groupId: 7));

        Icon?[] icons = [Icon.ExtractAssociatedIcon(path), Icon.ExtractIcon(path, 0), Icon.ExtractIcon(path, -7)];

        Assert.That(icons.Select(icon => icon!.ToBitmap().At(5, 5)), Is.All.EqualTo(0xFF000020));
        Assert.That(Icon.ExtractIcon(path, 1), Is.Null);
    }

    [Test]
    public void AnyOtherFileHoldsNoIconAndHasAStockOne()
    {
        using var folder = new FontFolder();
        var (text, cut) = (folder.Add("a.txt", [1]), folder.Add("cut.exe", ProgramWithIcon(1)[..600]));

        Assert.That(new[] { Icon.ExtractIcon(text, 0), Icon.ExtractIcon(cut, 0) }, Is.All.Null);
        Assert.That(() => Icon.ExtractIcon(text + "x", 0), Throws.TypeOf<IOException>());
        Assert.That(
            Icon.ExtractAssociatedIcon(text)!.ToBitmap().Pixels(),
            Is.EqualTo(SystemIcons.GetStockIcon(StockIconId.DocumentWithAssociation).ToBitmap().Pixels()));
    }

    // A PE32 file of one section, at 512 both in the file and in memory, which holds the tree of resources.
    private static byte[] ProgramWithIcon(int groupId)
    {
        const int Section = 512, Subtree = int.MinValue;
        var image = IconFile.Square(32);
        var tree = new ByteWriter().Zeros(14).UInt16(2).Int32(3).Int32(Subtree | 32).Int32(14).Int32(Subtree | 96);
        foreach (var (id, offset, length) in new[] { (1, 180, image.Length), (groupId, 160, 20) })
        {
            tree.Zeros(14).UInt16(1).Int32(id).Int32(Subtree | (tree.Length + 4));
            tree.Zeros(14).UInt16(1).Int32(0).Int32(tree.Length + 4).Int32(Section + offset).Int32(length).Zeros(8);
        }

        tree.Bytes(IconFile.Of(32).AsSpan(0, 18)).UInt16(1).Bytes(image);
        var file = new ByteWriter().Bytes("MZ"u8).Zeros(58).Int32(64)
            .Bytes("PE\0\0"u8).UInt16(0x14C).UInt16(1).Zeros(12).UInt16(224).UInt16(2)
            .UInt16(0x10B).Zeros(110).Int32(Section).Int32(tree.Length).Zeros(104)
            .Bytes(".rsrc\0\0\0"u8).Int32(tree.Length).Int32(Section).Int32(tree.Length).Int32(Section);
        return [.. file.Zeros(Section - file.Length).Bytes(tree.Written).Written];
    }
}

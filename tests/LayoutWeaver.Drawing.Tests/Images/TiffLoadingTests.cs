using System.Drawing.Imaging;
using BitMiracle.LibTiff.Classic;
using static BitMiracle.LibTiff.Classic.Compression;
using static BitMiracle.LibTiff.Classic.Photometric;

namespace LayoutWeaver.Drawing.Tests.Images;

public class TiffLoadingTests
{
    private const uint Red = 0xFFFF0000;
    private const uint Blue = 0xFF0000FF;
    private const uint Black = 0xFF000000;
    private const uint White = 0xFFFFFFFF;

    private static readonly TiffFile Colors = new(RGB, 8, [255, 0, 0], [0, 0, 255]);
    private static readonly TiffFile Fax = new(MINISWHITE, 1, [1], [0]);

    [Test]
    public void ColorsLoadInAnyLayout(
        [Values(NONE, LZW, PACKBITS, ADOBE_DEFLATE, JPEG)] Compression compression,
        [Values] bool tiled,
        [Values] bool planar)
    {
        var file = Colors with { Compression = compression, IsTiled = tiled, IsPlanar = planar, IsBigEndian = tiled };

        Expect(file, PixelFormat.Format24bppRgb, Red, Blue);
    }

    [Test]
    public void AFaxIsOneBitWithBlackFirst([Values(CCITTRLE, CCITTFAX3, CCITTFAX4)] Compression compression) =>
        Expect(Fax with { Compression = compression }, PixelFormat.Format1bppIndexed, Black, White);

    [Test]
    public void YCbCrBecomesRgb([Values(NONE, JPEG)] Compression compression) =>
        Expect(Luma(compression), PixelFormat.Format24bppRgb, Red, Blue);

    [TestCase(2, PixelFormat.Format4bppIndexed)]
    [TestCase(4, PixelFormat.Format4bppIndexed)]
    [TestCase(8, PixelFormat.Format8bppIndexed)]
    [TestCase(12, PixelFormat.Format24bppRgb)]
    [TestCase(16, PixelFormat.Format24bppRgb)]
    public void GraysAndPalettesLoadAtAnyDepth(int bits, PixelFormat format)
    {
        var highest = (1 << bits) - 1;

        Expect(new(MINISBLACK, bits, [highest / 3], [highest]) { IsTiled = true }, format, 0xFF555555, White);
        Expect(new(MINISWHITE, bits, [highest / 3], [highest]), format, 0xFFAAAAAA, Black);
        Expect(new(PALETTE, bits, [1], [highest]) { IsBigEndian = true }, format, Red, Blue);
    }

    [Test]
    public void SixteenBitsLoadInEitherByteOrder([Values] bool bigEndian) => Expect(
        new(RGB, 16, [0xFF00, 0x00FF, 0], [0, 0, 0x8000]) { IsBigEndian = bigEndian, Compression = LZW },
        PixelFormat.Format24bppRgb,
        0xFFFE0100,
        0xFF000080);

    [TestCase(ExtraSample.UNASSALPHA, PixelFormat.Format32bppArgb, 0x80800000)]
    [TestCase(ExtraSample.ASSOCALPHA, PixelFormat.Format32bppArgb, 0x80FF0000)]
    [TestCase(ExtraSample.UNSPECIFIED, PixelFormat.Format24bppRgb, 0xFF800000)]
    public void AFourthSampleIsWhatTheFileSays(ExtraSample alpha, PixelFormat format, uint left) =>
        Expect(new(RGB, 8, [128, 0, 0, 128], [0, 0, 255, 255]) { Alpha = alpha }, format, left, Blue);

    [Test]
    public void InksBecomeRgbAndShowInTheFlags()
    {
        var file = new TiffFile(SEPARATED, 8, [0, 255, 255, 0], [0, 0, 0, 255]);
        using var image = Picture.Decode(file.ToBytes());

        Expect(file, PixelFormat.Format24bppRgb, Red, Black);
        Assert.That(((ImageFlags)image.Flags).HasFlag(ImageFlags.ColorSpaceCmyk));
    }

    [Test]
    public void AChainOfPagesEndsWhereItMeetsItself()
    {
        var file = Colors.ToBytes();
        var directory = Codecs.TiffDirectory.First(file);
        BitConverter.GetBytes(directory).CopyTo(file, Codecs.TiffDirectory.LinkOf(file, directory));

        using var image = Picture.Decode(file);

        Assert.That(image.GetFrameCount(FrameDimension.Page), Is.EqualTo(1));
    }

    [Test]
    public void ADamagedFileLoadsOrIsRefusedInLittleMemory()
    {
        TiffFile[] kinds =
        [
            Colors with { Compression = LZW, IsTiled = true },
            Colors with { Compression = ADOBE_DEFLATE, IsPlanar = true },
            Fax with { Compression = CCITTFAX4 },
            Luma(JPEG),
            Luma(PACKBITS),
        ];
        var files = Array.ConvertAll(kinds, kind => kind.ToBytes());
        var (loaded, refused, random) = (0, 0, new Random(1));

        foreach (var round in Enumerable.Range(0, 500))
        {
            byte[] file = [.. files[round % files.Length]];
            for (var hits = random.Next(1, 4); hits > 0; hits--)
            {
                file[random.Next(file.Length)] = (byte)random.Next(256);
            }

            var before = GC.GetAllocatedBytesForCurrentThread();
            _ = CorruptImageTests.Loads(file) ? loaded++ : refused++;
            Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(100_000_000), $"round {round}");
        }

        Assert.That(new[] { loaded, refused }, Is.All.GreaterThan(50));
    }

    // The library's JPEG encoder takes RGB.
    private static TiffFile Luma(Compression compression) => compression == JPEG
        ? Colors with { Photometric = YCBCR, Compression = JPEG }
        : new(YCBCR, 8, [76, 85, 255], [29, 255, 107]) { Compression = compression };

    private static void Expect(TiffFile file, PixelFormat format, uint left, uint right)
    {
        using var image = Picture.Decode(file.ToBytes());
        var expected = Enumerable.Range(0, 40 * 24).SelectMany(i => BitConverter.GetBytes(i % 40 < 24 ? left : right));
        var errors = image.Pixels().SelectMany(BitConverter.GetBytes).Zip(expected, (a, b) => Math.Abs(a - b));

        Assert.That((image.RawFormat, image.PixelFormat), Is.EqualTo((ImageFormat.Tiff, format)));
        Assert.That(errors.Max(), Is.AtMost(file.Compression == JPEG || file.Photometric == YCBCR ? 3 : 0));
    }
}

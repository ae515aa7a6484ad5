using System.Drawing.Imaging;
using System.IO.Compression;
using System.IO.Hashing;
using LayoutWeaver.Drawing.Codecs;

namespace LayoutWeaver.Drawing.Tests.Images;

/// <summary>Files as cameras, scanners and careless programs write them.</summary>
public class OrdinaryFileTests
{
    [TestCase("Jpeg", 2)]
    [TestCase("Gif", 1)]
    [TestCase("Gif", 2)]
    [TestCase("Png", 12)]
    public void AFileWithoutItsEndMarkerLoadsWhole(string format, int markerLength)
    {
        using var image = Picture.Noise(64, 32);
        var file = image.Encode((ImageFormat)new ImageFormatConverter().ConvertFromInvariantString(format)!);

        using Bitmap whole = Picture.Decode(file), cut = Picture.Decode(file[..^markerLength]);

        Assert.That(cut.Pixels().SequenceEqual(whole.Pixels()));
    }

    [TestCase(1, 1, 1, 96)]
    [TestCase(1, 72, 1, 96)]
    [TestCase(2, 72, 0, 96)]
    [TestCase(2, 600, 2, 300)]
    [TestCase(3, 100, 1, 254)]
    public void ExifGivesAResolutionOnlyIfItMakesSense(int unit, int above, int below, float dpi)
    {
        using var plain = new Bitmap(1, 1);
        var exif = new ByteWriter(bigEndian: true).Bytes("Exif\0\0MM\0*"u8).Int32(8).UInt16(3)
            .UInt16(0x11A).UInt16(5).Int32(1).Int32(50)
            .UInt16(0x11B).UInt16(5).Int32(1).Int32(50)
            .UInt16(0x128).UInt16(3).Int32(1).UInt16(unit).UInt16(0)
            .Int32(0).Int32(above).Int32(below);

        var afterJfif = plain.Encode(ImageFormat.Jpeg)[20..];

        using var image =
            Picture.Decode([0xFF, 0xD8, 0xFF, 0xE1, 0, (byte)(exif.Length + 2), .. exif.Written, .. afterJfif]);

        Assert.That(image.HorizontalResolution, Is.EqualTo(dpi).Within(0.01));
    }

    [Test]
    public void AJpegOfFourInksSaysSo()
    {
        // One block for each ink, all zero: one-bit Huffman codes for "no change" and "end of block".
        var huffman = "01" + new string('0', 32);
        using var image = Picture.Decode(Convert.FromHexString(
            "FFD8" + "FFDB004300" + string.Concat(Enumerable.Repeat("01", 64))
            + "FFC00014080008000804" + "011100021100031100041100"
            + "FFC4001400" + huffman + "FFC4001410" + huffman
            + "FFDA000E04" + "0100020003000400" + "003F00" + "00" + "FFD9"));

        var spaces = (ImageFlags)image.Flags & (ImageFlags.ColorSpaceCmyk | ImageFlags.ColorSpaceRgb);
        Assert.That(spaces, Is.EqualTo(ImageFlags.ColorSpaceCmyk));
    }

    [Test]
    public void APngOfTwoBitsCanBeDrawnOn([Values] bool hasPalette)
    {
        byte[] palette = hasPalette ? Chunk("PLTE"u8, [0, 0, 0, 1, 1, 1, 2, 2, 2, 255, 255, 255]) : [];
        using var image = Picture.Decode(Png(2, hasPalette ? (byte)3 : (byte)0, 0b00_11_11_00, palette, []));

        using (var graphics = Graphics.FromImage(image))
        {
            graphics.FillRectangle(Ink.Red, 0, 0, 1, 1);
        }

        Assert.That(image.Rows(), Is.EqualTo("RWW#"));
    }

    [Test]
    public void TheTextsOfAPngAreReadWhereverTheyStandAndSavedAgain()
    {
        byte[] before = [.. Chunk("tEXt"u8, [.. "Title\0A cat"u8]), .. Chunk("zTXt"u8, [.. "Source\0\0junk"u8])];
        byte[] after =
        [
            .. Chunk("zTXt"u8, [.. "Author\0\0"u8, .. Deflated([.. "Someone"u8])]),
            .. Chunk("iTXt"u8, [.. "Comment\0\0\0en\0\0Asleep"u8]),
        ];
        using var image = Picture.Decode(Png(1, 0, 0, before, after));

        using var copy = Picture.Decode(image.Encode(ImageFormat.Png));

        Assert.That((Text(0x320), Text(0x13B), Text(0x9286)), Is.EqualTo(("A cat\0", "Someone\0", "Asleep\0")));
        Assert.That(BitConverter.ToInt32(copy.GetPropertyItem(0x5111)!.Value), Is.EqualTo(3780));

        string Text(int id) => System.Text.Encoding.ASCII.GetString(copy.GetPropertyItem(id)!.Value!);
    }

    private static byte[] Png(byte depth, byte colorType, byte fourPixels, byte[] before, byte[] after) =>
    [
        .. PngFormat.Signature,
        .. Chunk("IHDR"u8, [0, 0, 0, 4, 0, 0, 0, 1, depth, colorType, 0, 0, 0]),
        .. before,
        .. Chunk("IDAT"u8, Deflated([0, fourPixels])),
        .. after,
        .. Chunk("IEND"u8, []),
    ];

    private static byte[] Chunk(ReadOnlySpan<byte> name, byte[] data) => new ByteWriter(bigEndian: true)
        .Int32(data.Length).Bytes(name).Bytes(data).Int32((int)Crc32.HashToUInt32([.. name, .. data]))
        .Written.ToArray();

    private static byte[] Deflated(byte[] data)
    {
        var packed = new MemoryStream();
        using (var deflater = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            deflater.Write(data);
        }

        return packed.ToArray();
    }
}

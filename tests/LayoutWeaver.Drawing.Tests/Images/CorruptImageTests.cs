using System.Buffers.Binary;
using System.Drawing.Imaging;
using System.IO.Hashing;
using CsCheck;

namespace LayoutWeaver.Drawing.Tests.Images;

public class CorruptImageTests
{
    private static readonly ImageFormat[] Formats =
        [ImageFormat.Png, ImageFormat.Jpeg, ImageFormat.Gif, ImageFormat.Bmp, ImageFormat.Tiff];

    [Test]
    public void EachWayOfLoadingHasTheExceptionItHasOnWindows()
    {
        var path = Path.GetTempFileName();
        File.WriteAllText(path, "This is no image.");

        Assert.That(() => Image.FromFile(path), Failures.OutOfMemory);
        Assert.That(() => new Bitmap(path), Throws.ArgumentException);
        Assert.That(() => Picture.Decode(File.ReadAllBytes(path)), Throws.ArgumentException);
        Assert.That(() => Picture.Decode([]), Throws.ArgumentException);
        File.Delete(path);
        Assert.That(() => new Bitmap(path), Throws.ArgumentException);
    }

    [TestCaseSource(nameof(Formats))]
    public void AFileThatIsCutShortIsRefused(ImageFormat format)
    {
        using var image = Picture.Noise(32, 32);
        var file = image.Encode(format);

        foreach (var length in (int[])[1, 2, 9, 20, 40, file.Length / 2, file.Length - 100])
        {
            Assert.That(() => Picture.Decode(file[..length]), Throws.ArgumentException, $"{length} bytes");
        }
    }

    [TestCase(16_384)]
    [TestCase(16_385)]
    [TestCase(1_000_000)]
    public void ASmallFileThatClaimsAHugeSizeIsRefused(int side)
    {
        using var image = new Bitmap(1, 1);
        var (png, bmp) = (image.Encode(ImageFormat.Png), image.Encode(ImageFormat.Bmp));
        for (var field = 0; field < 8; field += 4)
        {
            BinaryPrimitives.WriteInt32BigEndian(png.AsSpan(16 + field), side);
            BinaryPrimitives.WriteInt32LittleEndian(bmp.AsSpan(18 + field), side);
        }

        BinaryPrimitives.WriteUInt32BigEndian(png.AsSpan(29), Crc32.HashToUInt32(png.AsSpan(12, 17)));

        Assert.That(() => Picture.Decode(png), Throws.ArgumentException);
        Assert.That(() => Picture.Decode(bmp), Throws.ArgumentException);
    }

    [Test]
    public void ADamagedFileLoadsOrIsRefusedAndNothingElse()
    {
        using var noise = Picture.Noise(9, 9);
        using var indexed = noise.Clone(new Rectangle(0, 0, 9, 9), PixelFormat.Format4bppIndexed);
        byte[][] files =
            [MetadataTests.PhotoFile(), .. Formats.Select(noise.Encode), .. Formats.Select(indexed.Encode)];
        var hits = Gen.Select(Gen.Int[0, 200], Gen.Byte).Array[1, 3];
        var (loaded, refused) = (0, 0);

        Gen.Select(Gen.Int[0, files.Length - 1].Select(index => files[index]), hits).Sample(
            (original, damage) =>
            {
                byte[] file = [.. original];
                Array.ForEach(damage, hit => file[hit.Item1 % file.Length] = hit.Item2);
                _ = Loads(file) ? loaded++ : refused++;
            },
            seed: "0000000000aa",
            iter: 2000,
            threads: 1);

        Assert.That(new[] { loaded, refused }, Is.All.GreaterThan(100));
    }

    [Test]
    public void AStreamThatFailsGivesAnError()
    {
        using var image = Picture.Noise(9, 9);
        using var full = new MemoryStream(new byte[10]);

        Assert.That(() => image.Save(full, ImageFormat.Png), Failures.GenericError);
    }

    [Test]
    public void AStreamThatHoldsNoImageIsLeftWhereItWas()
    {
        using var stream = new MemoryStream([.. "BM is no bitmap"u8]);

        Assert.That(() => Image.FromStream(stream), Throws.ArgumentException);
        Assert.That(stream.Position, Is.Zero);
    }

    /// <summary>False if the file is refused as GDI+ would refuse it. Any other failure is thrown.</summary>
    internal static bool Loads(byte[] file)
    {
        try
        {
            using var image = Picture.Decode(file);
            image.GetPixel(0, 0);
            return true;
        }
        catch (ArgumentException refusal) when (refusal.GetType() == typeof(ArgumentException))
        {
            return false;
        }
    }
}

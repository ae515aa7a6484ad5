using BitMiracle.LibTiff.Classic;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>Turns the strips or tiles of a TIFF page into pixels, in the format that GDI+ would choose.</summary>
internal sealed class TiffSamples
{
    private readonly Tiff tiff;
    private readonly Size size;
    private readonly Photometric photometric;
    private readonly int bits;
    private readonly int samples;
    private readonly int planes;

    public TiffSamples(Tiff tiff)
    {
        this.tiff = tiff;
        size = new Size(tiff.Number(TiffTag.IMAGEWIDTH), tiff.Number(TiffTag.IMAGELENGTH));
        photometric = (Photometric)tiff.Number(TiffTag.PHOTOMETRIC);
        (bits, samples) = (tiff.Number(TiffTag.BITSPERSAMPLE), tiff.Number(TiffTag.SAMPLESPERPIXEL));
        planes = (PlanarConfig)tiff.Number(TiffTag.PLANARCONFIG) == PlanarConfig.SEPARATE ? samples : 1;
        if (photometric == Photometric.YCBCR && planes == 1
            && (Compression)tiff.Number(TiffTag.COMPRESSION) == Compression.JPEG)
        {
            tiff.SetField(TiffTag.JPEGCOLORMODE, JpegColorMode.RGB);
            photometric = Photometric.RGB;
        }

        Require.That(PixelFormat.Argb32.CanHold(size) && bits is > 0 and <= 16 && samples >= Colorants);
        Require.That((SampleFormat)tiff.Number(TiffTag.SAMPLEFORMAT) != SampleFormat.IEEEFP);
    }

    /// <summary>The samples that make a colour, or zero for a colour space that is left to the library.</summary>
    private int Colorants => photometric switch
    {
        Photometric.MINISWHITE or Photometric.MINISBLACK or Photometric.PALETTE => 1,
        Photometric.RGB => 3,
        Photometric.SEPARATED => 4,
        _ => 0,
    };

    private int Highest => (1 << bits) - 1;

    private int RowBytes => BytesOf(size.Width);

    public PixelBuffer ToPixels()
    {
        if (Colorants == 0)
        {
            return Converted();
        }

        var data = Enumerable.Range(0, planes).Select(ReadPlane).ToArray();
        return samples == 1 && bits <= 8 ? Indexed(data[0]) : Direct(data);
    }

    private int BytesOf(int pixels) => (int)((((long)pixels * bits * samples / planes) + 7) / 8);

    private byte[] ReadPlane(int plane)
    {
        var data = new byte[RowBytes * size.Height];
        var block = tiff.IsTiled()
            ? new Size(tiff.Number(TiffTag.TILEWIDTH), tiff.Number(TiffTag.TILELENGTH))
            : size with { Height = (int)Math.Min((uint)tiff.Number(TiffTag.ROWSPERSTRIP), size.Height) };
        Require.That(block is { Width: > 0, Height: > 0 });
        var stride = BytesOf(block.Width);
        var buffer = new byte[stride * block.Height];
        for (var top = 0; top < size.Height; top += block.Height)
        {
            var rows = Math.Min(block.Height, size.Height - top);
            for (var left = 0; left < size.Width; left += block.Width)
            {
                var read = tiff.IsTiled()
                    ? tiff.ReadEncodedTile(tiff.ComputeTile(left, top, 0, (short)plane), buffer, 0, buffer.Length)
                    : tiff.ReadEncodedStrip(tiff.ComputeStrip(top, (short)plane), buffer, 0, rows * stride);
                Require.That(read >= 0);
                for (var y = 0; y < rows; y++)
                {
                    var target = data.AsSpan((top + y) * RowBytes, RowBytes)[BytesOf(left)..];
                    buffer.AsSpan(y * stride, Math.Min(stride, target.Length)).CopyTo(target);
                }
            }
        }

        return data;
    }

    /// <summary>A sample of a row. The library has put those of 16 bits into the machine's byte order.</summary>
    private int SampleAt(ReadOnlySpan<byte> row, int index)
    {
        if (bits % 8 == 0)
        {
            return bits == 8 ? row[index] : BitConverter.ToUInt16(row[(index * 2)..]);
        }

        var value = 0;
        for (var bit = (long)index * bits; bit < (index + 1L) * bits; bit++)
        {
            value = (value << 1) | ((row[(int)(bit >> 3)] >> (7 - (int)(bit & 7))) & 1);
        }

        return value;
    }

    private int Level(int sample) => bits == 8 ? sample : ((sample * 255) + (Highest / 2)) / Highest;

    /// <summary>The colour of each value of a single sample, with gray running from black to white.</summary>
    private uint[] Colors()
    {
        var values = Enumerable.Range(0, Highest + 1);
        if (photometric != Photometric.PALETTE)
        {
            return [.. values.Select(Level).Select(gray => Argb.Of(255, gray, gray, gray))];
        }

        var map = Array.ConvertAll(tiff.GetField(TiffTag.COLORMAP), channel => channel.ToUShortArray());

        // Old writers put bytes where 16 bits belong.
        var shift = map.Any(channel => channel.Any(value => value > byte.MaxValue)) ? 8 : 0;
        return [.. values.Select(i => Argb.Of(255, map[0][i] >> shift, map[1][i] >> shift, map[2][i] >> shift))];
    }

    private PixelBuffer Indexed(byte[] data)
    {
        var palette = Palette.Of(Colors());
        var pixels = PixelBuffer.Allocate(size, PixelFormats.Indexed(bits));
        pixels.Palette = palette;
        if (photometric == Photometric.MINISWHITE)
        {
            Bits.Invert(data);
        }

        for (var y = 0; y < size.Height; y++)
        {
            var row = data.AsSpan(y * RowBytes, RowBytes);
            if (pixels.Format.Depth() == bits)
            {
                row.CopyTo(pixels.Row(y));
                continue;
            }

            for (var x = 0; x < size.Width; x++)
            {
                PixelWriter.WriteIndexes(pixels.Row(y), pixels.Format.Depth(), x, [(uint)SampleAt(row, x)]);
            }
        }

        return pixels;
    }

    private PixelBuffer Direct(byte[][] data)
    {
        var extra = tiff.GetField(TiffTag.EXTRASAMPLES) is [_, var kinds] && kinds.ToShortArray() is [var kind, ..]
            ? (ExtraSample)kind
            : ExtraSample.UNASSALPHA;
        var hasAlpha = samples > Colorants && extra != ExtraSample.UNSPECIFIED;
        var colors = Colorants == 1 ? Colors() : [];
        var pixels = PixelBuffer.Allocate(size, hasAlpha ? PixelFormat.Argb32 : PixelFormat.Rgb24);
        var (row, pixel, stride) = (new uint[size.Width], new int[samples], RowBytes);
        for (var y = 0; y < size.Height; y++)
        {
            for (var x = 0; x < row.Length; x++)
            {
                for (var i = 0; i < pixel.Length; i++)
                {
                    var (plane, index) = planes == 1 ? (0, (x * samples) + i) : (i, x);
                    pixel[i] = SampleAt(data[plane].AsSpan(y * stride, stride), index);
                }

                var alpha = hasAlpha ? (uint)Level(pixel[Colorants]) << 24 : Argb.Opaque;
                row[x] = alpha | (ColorOf(pixel, colors) & ~Argb.Opaque);
            }

            Argb.Unpremultiply(extra == ExtraSample.ASSOCALPHA ? row : []);
            pixels.Write(0, y, row);
        }

        return pixels;
    }

    private uint ColorOf(int[] pixel, uint[] colors) => photometric switch
    {
        Photometric.RGB => Argb.Of(255, Level(pixel[0]), Level(pixel[1]), Level(pixel[2])),
        Photometric.SEPARATED => Argb.Of(255, Light(pixel, 0), Light(pixel, 1), Light(pixel, 2)),
        Photometric.MINISWHITE => colors[Highest - pixel[0]],
        _ => colors[pixel[0]],
    };

    /// <summary>What one ink and the black leave of the paper's light.</summary>
    private int Light(int[] inks, int ink) => (255 - Level(inks[ink])) * (255 - Level(inks[3])) / 255;

    /// <summary>YCbCr, the old kind of JPEG, and Lab.</summary>
    private PixelBuffer Converted()
    {
        // Asked for the file's own orientation, the library turns nothing.
        var orientation = (BitMiracle.LibTiff.Classic.Orientation)tiff.Number(TiffTag.ORIENTATION);
        var raster = new int[size.Width * size.Height];
        Require.That(tiff.ReadRGBAImageOriented(size.Width, size.Height, raster, orientation, stopOnError: true));
        var pixels = PixelBuffer.Allocate(size, PixelFormat.Rgb24);
        foreach (var (y, row) in Enumerable.Range(0, size.Height).Zip(raster.Chunk(size.Width)))
        {
            pixels.Write(0, y, Array.ConvertAll(row, c => Argb.Of(255, Tiff.GetR(c), Tiff.GetG(c), Tiff.GetB(c))));
        }

        return pixels;
    }
}

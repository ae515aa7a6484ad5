using BitMiracle.LibTiff.Classic;

namespace LayoutWeaver.Drawing.Tests.Images;

/// <summary>Writes a TIFF of 40 by 24 pixels, whose left 24 columns have one colour and the rest another.</summary>
internal sealed record TiffFile(Photometric Photometric, int Bits, int[] Left, int[] Right)
{
    private const int Width = 40;
    private const int Height = 24;
    private const int Block = 16;

    public Compression Compression { get; init; } = Compression.NONE;

    public bool IsTiled { get; init; }

    public bool IsBigEndian { get; init; }

    public bool IsPlanar { get; init; }

    public ExtraSample? Alpha { get; init; }

    public byte[] ToBytes()
    {
        var stream = new MemoryStream();
        using (var tiff = Tiff.ClientOpen("test", IsBigEndian ? "wb" : "wl", stream, new TiffStream()))
        {
            Describe(tiff);
            var blocks =
                from plane in Enumerable.Range(0, IsPlanar ? Left.Length : 1)
                from top in (int[])[0, Block]
                from left in IsTiled ? (int[])[0, Block, 2 * Block] : [0]
                select Enumerable.Repeat(Row(plane, left), IsTiled ? Block : Math.Min(Block, Height - top));
            foreach (var (index, rows) in blocks.Index())
            {
                byte[] data = [.. rows.SelectMany(row => row)];
                _ = IsTiled
                    ? tiff.WriteEncodedTile(index, data, data.Length)
                    : tiff.WriteEncodedStrip(index, data, data.Length);
            }
        }

        return stream.ToArray();
    }

    private byte[] Row(int plane, int left)
    {
        var samples = Enumerable.Range(left, IsTiled ? Block : Width)
            .Select(x => x < 24 ? Left : Right)
            .SelectMany(pixel => IsPlanar ? [pixel[plane]] : pixel);
        return Bits == 16
            ? [.. samples.SelectMany(sample => BitConverter.GetBytes((ushort)sample))]
            : [.. samples.SelectMany(sample => Convert.ToString(sample, 2).PadLeft(Bits, '0'))
                .Chunk(8)
                .Select(digits => Convert.ToByte(new string(digits), 2))];
    }

    private void Describe(Tiff tiff)
    {
        tiff.SetField(TiffTag.IMAGEWIDTH, Width);
        tiff.SetField(TiffTag.IMAGELENGTH, Height);
        tiff.SetField(TiffTag.BITSPERSAMPLE, Bits);
        tiff.SetField(TiffTag.SAMPLESPERPIXEL, Left.Length);
        tiff.SetField(TiffTag.PLANARCONFIG, IsPlanar ? PlanarConfig.SEPARATE : PlanarConfig.CONTIG);
        tiff.SetField(TiffTag.PHOTOMETRIC, Photometric);
        tiff.SetField(TiffTag.COMPRESSION, Compression);
        foreach (var tag in IsTiled ? (TiffTag[])[TiffTag.TILEWIDTH, TiffTag.TILELENGTH] : [TiffTag.ROWSPERSTRIP])
        {
            tiff.SetField(tag, Block);
        }

        if (Alpha is { } alpha)
        {
            tiff.SetField(TiffTag.EXTRASAMPLES, 1, new[] { (short)alpha });
        }

        if (Photometric == Photometric.YCBCR)
        {
            tiff.SetField(TiffTag.YCBCRSUBSAMPLING, 1, 1);
        }

        if (Compression == Compression.JPEG)
        {
            tiff.SetField(TiffTag.JPEGCOLORMODE, JpegColorMode.RGB);
        }

        // The palette is black, but for red at 1 and blue at the end.
        if (Photometric == Photometric.PALETTE)
        {
            var (red, green, blue) = (new ushort[1 << Bits], new ushort[1 << Bits], new ushort[1 << Bits]);
            (red[1], blue[^1]) = (ushort.MaxValue, ushort.MaxValue);
            tiff.SetField(TiffTag.COLORMAP, red, green, blue);
        }
    }
}

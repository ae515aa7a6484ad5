using System.Buffers.Binary;
using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using static System.FormattableString;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>A picture in rich text. It keeps the words and bytes that it came with, to write them back.</summary>
internal sealed class RichPicture
{
    private const int Whole = 100, TwipsPerPixel = 15, HundredthsOfAMillimetrePerInch = 2540;

    private static readonly string[] Kinds = ["pngblip", "jpegblip", "emfblip", "wmetafile", "dibitmap"];

    private readonly Dictionary<string, int?> words = [];
    private readonly List<byte> bytes = [];
    private int? firstDigit;

    public bool IsKnown => Kinds.Any(words.ContainsKey) && bytes.Count > 0;

    /// <summary>In twips.</summary>
    public Size Size => new(Side("picw", "picwgoal", "picscalex"), Side("pich", "pichgoal", "picscaley"));

    private bool IsMetafile => words.ContainsKey("wmetafile") || words.ContainsKey("emfblip");

    public static RichPicture Of(Image image)
    {
        using var png = new MemoryStream();
        image.Save(png, System.Drawing.Imaging.ImageFormat.Png);
        var picture =
            new RichPicture { words = { ["pngblip"] = null, ["picw"] = image.Width, ["pich"] = image.Height } };
        picture.Append(png.ToArray());
        return picture;
    }

    public void Take(string word, int? value)
    {
        if (Kinds.Contains(word) || word.StartsWith("pic", StringComparison.Ordinal))
        {
            words[word] = value;
        }
    }

    public void Append(ReadOnlySpan<byte> binary) => bytes.AddRange(binary);

    public void Append(string hexadecimal)
    {
        foreach (var digit in hexadecimal.Where(char.IsAsciiHexDigit).Select(Uri.FromHex))
        {
            if (firstDigit is { } first)
            {
                bytes.Add((byte)((first << 4) | digit));
            }

            firstDigit = firstDigit is null ? digit : null;
        }
    }

    public string ToRtf() => @"{\pict" + string.Concat(words.Select(word => Invariant($@"\{word.Key}{word.Value}")))
        + "\r\n" + Convert.ToHexStringLower(CollectionsMarshal.AsSpan(bytes)) + "}";

    /// <summary>One that is damaged, or that cannot be played whole, gets a frame.</summary>
    public void Draw(DeviceContext context, Rectangle bounds)
    {
        try
        {
            using var image = Image.FromStream(new MemoryStream(words.ContainsKey("dibitmap") ? AsBmp() : [.. bytes]));
            using var graphics = Graphics.FromHdc(context.Handle);
            graphics.DrawImage(image, bounds);
        }
        catch (Exception exception) when (exception
            is ArgumentException or ExternalException or NotSupportedException or OutOfMemoryException)
        {
            context.Outline(bounds, Palette.GrayText);
        }
    }

    private int Side(string own, string goal, string scale)
    {
        long native = words.GetValueOrDefault(own) ?? 0;
        var twips = words.GetValueOrDefault(goal) is > 0 and int wanted ? wanted
            : IsMetafile ? native * Twips.PerInch / HundredthsOfAMillimetrePerInch
            : native * TwipsPerPixel;
        var percent = words.GetValueOrDefault(scale) is > 0 and int given ? given : Whole;
        return (int)Math.Clamp((double)twips * percent / Whole, TwipsPerPixel, Twips.Longest);
    }

    /// <summary>A file's header says where the pixels start: after the bitmap's own, and its colours.</summary>
    private byte[] AsBmp()
    {
        const int FileHeader = 14, StartField = 10, DepthField = 14, ColorsField = 32;
        var dib = CollectionsMarshal.AsSpan(bytes);
        var (depth, used) = (BitConverter.ToInt16(dib[DepthField..]), BitConverter.ToInt32(dib[ColorsField..]));
        var colors = used == 0 && depth <= 8 ? 1 << depth : used;
        byte[] file = [(byte)'B', (byte)'M', .. new byte[FileHeader - 2], .. dib];
        BinaryPrimitives.WriteInt32LittleEndian(
            file.AsSpan(StartField), FileHeader + BitConverter.ToInt32(dib) + (colors * sizeof(int)));
        return file;
    }
}

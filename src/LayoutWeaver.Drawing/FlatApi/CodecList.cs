using LayoutWeaver.Drawing.Codecs;

namespace LayoutWeaver.Drawing.FlatApi;

/// <summary>Lays codecs out as an array of ImageCodecInfo, followed by their strings and signatures.</summary>
internal static unsafe class CodecList
{
    private const int Encodes = 0x1;
    private const int Decodes = 0x2;
    private const int BuiltInForBitmaps = 0x10004;

    public static int SizeOf(IReadOnlyList<Codec> codecs) =>
        PackedBuffer.Aligned(codecs.Count * sizeof(ImageCodecInfo)) + codecs.Sum(codec =>
            new[] { Title(codec), codec.Name, codec.Extensions, codec.MimeType }.Sum(PackedBuffer.SizeOf)
            + (2 * PackedBuffer.Aligned(Patterns(codec).Length)));

    public static void Pack(IReadOnlyList<Codec> codecs, PackedBuffer buffer)
    {
        var next = buffer.Reserve<ImageCodecInfo>(codecs.Count);
        foreach (var codec in codecs)
        {
            *next++ = new ImageCodecInfo
            {
                ClassId = codec.ClassId,
                FormatId = codec.FormatId,
                CodecName = buffer.Add(Title(codec)),
                FormatDescription = buffer.Add(codec.Name),
                FilenameExtension = buffer.Add(codec.Extensions),
                MimeType = buffer.Add(codec.MimeType),
                Flags = BuiltInForBitmaps | Decodes | (codec.Encode is null ? 0 : Encodes),
                Version = 1,
                SignatureCount = codec.Signatures.Length,
                SignatureSize = codec.SignatureOffset + codec.Signatures[0].Length,
                SignaturePatterns = buffer.Add<byte>(Patterns(codec)),
                SignatureMasks = buffer.Add<byte>(Patterns(codec, _ => byte.MaxValue)),
            };
        }
    }

    private static string Title(Codec codec) => $"Built-in {codec.Name} Codec";

    private static byte[] Patterns(Codec codec, Func<byte, byte>? change = null) =>
    [
        .. codec.Signatures.SelectMany(signature =>
            new byte[codec.SignatureOffset].Concat(change is null ? signature : signature.Select(change))),
    ];
}

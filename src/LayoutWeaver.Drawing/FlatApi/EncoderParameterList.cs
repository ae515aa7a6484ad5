using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Imaging;
using static LayoutWeaver.Drawing.Codecs.EncoderValue;

namespace LayoutWeaver.Drawing.FlatApi;

/// <summary>Reads the parameters that a caller gives an encoder, and lists those that it can be given.</summary>
internal static unsafe class EncoderParameterList
{
    private static readonly Kind Compression = new(
        "E09D739D-CCD4-44EE-8EBA-3FBF8BE4FC58",
        Numbers(CompressionLzw, CompressionCcitt3, CompressionCcitt4, CompressionRle, CompressionNone),
        (options, value) => options with { Compression = (EncoderValue)value });

    private static readonly Kind ColorDepth = new(
        "66087055-AD66-4C7C-9A18-38A2310B8337", [1, 4, 8, 24, 32], (options, value) => options with { Depth = value });

    private static readonly Kind SaveFlag = new(
        "292266FC-AC40-47BF-8CFC-A85B89A655DE",
        Numbers(MultiFrame, LastFrame, Flush, FrameDimensionPage),
        (options, value) => options with { SaveFlag = (EncoderValue)value });

    private static readonly Kind SaveAsCmyk = new("A219BBC9-0A9D-4005-A3EE-3A421B8BB06C", [0], (options, _) => options);

    private static readonly Kind Transformation = new(
        "8D0EB2D1-A58E-4EA8-AA14-108074B7B6F9",
        Numbers(
            TransformRotate90, TransformRotate180, TransformRotate270, TransformFlipHorizontal, TransformFlipVertical),
        (options, value) => options with { RotateFlip = RotateFlipOf((EncoderValue)value) });

    private static readonly Kind Quality = new(
        "1D5BE4B5-FA4A-452D-9CDD-5DB35105E7EB",
        [0, 100],
        (options, value) => options with { Quality = Math.Clamp(value, 0, 100) },
        EncoderValueType.LongRange);

    private static readonly Kind LuminanceTable = Refused("EDB33BCE-0266-4A77-B904-27216099E717");
    private static readonly Kind ChrominanceTable = Refused("F2E455DC-09B3-4316-8260-676ADA32481C");
    private static readonly Kind ImageItems = Refused("63875E13-1F1D-45AB-9195-A29B6066A650");

    /// <summary>
    /// A parameter of the encoder's own is honoured or refused. TIFF refuses others too. The other formats take them
    /// as Windows does, for programs that pass one list whatever the format.
    /// </summary>
    public static EncoderOptions Read(EncoderParameters* given, Codec codec)
    {
        var options = EncoderOptions.Default;
        Kind[] known = [.. Of(codec), Quality, SaveFlag, Transformation];
        foreach (var parameter in given == null ? [] : GdiPlus_Delegate.Items(&given->First, given->Count))
        {
            if (Array.Find(known, kind => kind.Id == parameter.Id) is { } found)
            {
                Require.That(parameter is { Type: EncoderValueType.Long, ValueCount: 1 });
                Require.That(found.Type == EncoderValueType.LongRange || found.Values.Contains(*parameter.Values));
                options = found.Apply(options, *parameter.Values);
            }
            else
            {
                Require.That(codec != Codec.Tiff);
            }
        }

        return options;
    }

    public static int SizeOf(Codec codec) => Of(codec) is { Length: > 0 } kinds
        ? sizeof(EncoderParameters) + PackedBuffer.Aligned((kinds.Length - 1) * sizeof(EncoderParameter))
            + kinds.Sum(kind => PackedBuffer.Aligned(kind.Values.Length * sizeof(int)))
        : 0;

    public static void Pack(Codec codec, PackedBuffer buffer)
    {
        var kinds = Of(codec);
        Require.That(kinds.Length > 0, Status.NotImplemented);
        var list = buffer.Reserve<EncoderParameters>(1);
        buffer.Reserve<EncoderParameter>(kinds.Length - 1);
        list->Count = kinds.Length;
        var next = &list->First;
        foreach (var kind in kinds)
        {
            var count = kind.Type == EncoderValueType.LongRange ? 1 : kind.Values.Length;
            var values = buffer.Add<int>(kind.Values);
            *next++ = new() { Id = kind.Id, ValueCount = count, Type = kind.Type, Values = values };
        }
    }

    private static Kind[] Of(Codec codec) =>
        codec == Codec.Tiff ? [Compression, ColorDepth, SaveFlag, SaveAsCmyk]
        : codec == Codec.Jpeg ? [Transformation, Quality, LuminanceTable, ChrominanceTable, ImageItems]
        : [];

    private static int[] Numbers(params EncoderValue[] values) => Array.ConvertAll(values, value => (int)value);

    private static Kind Refused(string id) => new(id, [], (options, _) => options, EncoderValueType.Short);

    private static RotateFlipType RotateFlipOf(EncoderValue transformation) => transformation switch
    {
        TransformRotate90 => RotateFlipType.Rotate90,
        TransformRotate180 => RotateFlipType.Rotate180,
        TransformRotate270 => RotateFlipType.Rotate270,
        TransformFlipHorizontal => RotateFlipType.FlipX,
        _ => RotateFlipType.FlipY,
    };

    private sealed record Kind(
        string Name,
        int[] Values,
        Func<EncoderOptions, int, EncoderOptions> Apply,
        EncoderValueType Type = EncoderValueType.Long)
    {
        public Guid Id { get; } = new(Name);
    }
}

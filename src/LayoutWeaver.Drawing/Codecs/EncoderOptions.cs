using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>What the encoder parameters of one call ask for.</summary>
internal sealed record EncoderOptions
{
    public static EncoderOptions Default { get; } = new();

    /// <summary>From 0 to 100. A lossless format meets any.</summary>
    public int Quality { get; init; } = 75;

    public EncoderValue Compression { get; init; } = EncoderValue.CompressionLzw;

    /// <summary>The bits of a pixel in the file, or null for those of the bitmap.</summary>
    public int? Depth { get; init; }

    public RotateFlipType RotateFlip { get; init; }

    public EncoderValue? SaveFlag { get; init; }
}

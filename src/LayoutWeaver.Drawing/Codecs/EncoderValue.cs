namespace LayoutWeaver.Drawing.Codecs;

internal enum EncoderValue
{
    CompressionLzw = 2,
    CompressionCcitt3 = 3,
    CompressionCcitt4 = 4,
    CompressionRle = 5,
    CompressionNone = 6,
    TransformRotate90 = 13,
    TransformRotate180 = 14,
    TransformRotate270 = 15,
    TransformFlipHorizontal = 16,
    TransformFlipVertical = 17,
    MultiFrame = 18,
    LastFrame = 19,
    Flush = 20,
    FrameDimensionPage = 23,
}

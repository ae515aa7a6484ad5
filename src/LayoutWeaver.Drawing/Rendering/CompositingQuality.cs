namespace LayoutWeaver.Drawing.Rendering;

internal enum CompositingQuality
{
    Invalid = -1,
    Default,
    HighSpeed,
    HighQuality,
    GammaCorrected,
    AssumeLinear,
}

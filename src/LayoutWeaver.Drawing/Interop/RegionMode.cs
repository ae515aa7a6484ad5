namespace LayoutWeaver.Drawing.Interop;

/// <summary>The modes of CombineRgn.</summary>
internal enum RegionMode
{
    RGN_AND = 1,
    RGN_OR = 2,
    RGN_XOR = 3,
    RGN_DIFF = 4,
    RGN_COPY = 5,
}

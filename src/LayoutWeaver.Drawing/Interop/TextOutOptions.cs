namespace LayoutWeaver.Drawing.Interop;

/// <summary>The options of ExtTextOut.</summary>
[Flags]
internal enum TextOutOptions
{
    ETO_OPAQUE = 0x2,
    ETO_CLIPPED = 0x4,
    ETO_GLYPH_INDEX = 0x10,
    ETO_NO_RECT = 0x100,
    ETO_SMALL_CHARS = 0x200,
    ETO_PDY = 0x2000,
}

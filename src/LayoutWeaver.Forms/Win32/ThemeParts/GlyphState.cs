namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The states of TVP_GLYPH.</summary>
internal enum GlyphState
{
    GLPS_CLOSED = 1,
    GLPS_OPENED = 2,
}

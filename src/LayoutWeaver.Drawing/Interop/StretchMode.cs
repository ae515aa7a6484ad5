namespace LayoutWeaver.Drawing.Interop;

/// <summary>The modes of SetStretchBltMode.</summary>
internal enum StretchMode
{
    BLACKONWHITE = 1,
    HALFTONE = 4,
}

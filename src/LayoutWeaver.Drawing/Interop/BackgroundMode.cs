namespace LayoutWeaver.Drawing.Interop;

/// <summary>The modes of SetBkMode.</summary>
internal enum BackgroundMode
{
    TRANSPARENT = 1,
    OPAQUE = 2,
}

namespace LayoutWeaver.Drawing.Interop;

/// <summary>The modes of SetGraphicsMode.</summary>
internal enum GraphicsMode
{
    GM_COMPATIBLE = 1,
    GM_ADVANCED = 2,
}

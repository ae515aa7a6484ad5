namespace LayoutWeaver.Drawing.Interop;

/// <summary>The styles of CreatePen.</summary>
internal enum PenStyle
{
    PS_SOLID = 0,
    PS_NULL = 5,
}

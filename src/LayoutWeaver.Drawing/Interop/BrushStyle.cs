namespace LayoutWeaver.Drawing.Interop;

/// <summary>The styles of a LOGBRUSH.</summary>
internal enum BrushStyle
{
    BS_SOLID = 0,
    BS_NULL = 1,
    BS_HATCHED = 2,
    BS_PATTERN = 3,
}

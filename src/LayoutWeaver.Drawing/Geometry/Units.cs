namespace LayoutWeaver.Drawing.Geometry;

internal static class Units
{
    /// <summary>The resolution of the screen, and of a new bitmap.</summary>
    public const float DefaultDpi = 96;

    /// <summary>How many pixels one unit is long on a device of the given resolution.</summary>
    public static float InPixels(this Unit unit, float dpi) => unit switch
    {
        Unit.Point => dpi / 72,
        Unit.Inch => dpi,
        Unit.Document => dpi / 300,
        Unit.Millimeter => dpi / 25.4f,
        _ => 1,
    };

    public static float InPixels(this Unit unit, float dpi, bool isPrinter) =>
        isPrinter && unit == Unit.Display ? dpi / 100 : unit.InPixels(dpi);
}

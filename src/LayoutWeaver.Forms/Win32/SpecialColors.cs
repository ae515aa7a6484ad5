namespace LayoutWeaver.Forms.Win32;

/// <summary>Reads a COLORREF that may be CLR_NONE or CLR_DEFAULT, as those of the common controls may.</summary>
internal static class SpecialColors
{
    public static ColorRef AsColor(this SpecialColor special) => new((uint)special);

    public static bool Is(this ColorRef color, SpecialColor special) => color == special.AsColor();

    public static Color Or(this ColorRef color, Color otherwise) =>
        color.Is(CLR_NONE) || color.Is(CLR_DEFAULT) ? otherwise : (Drawing.Win32.ColorRef)color;
}

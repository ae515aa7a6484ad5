namespace LayoutWeaver.Drawing.Win32;

/// <summary>COLORREF: red in the lowest byte, and no alpha.</summary>
internal readonly record struct ColorRef(uint Value)
{
    public static implicit operator Color(ColorRef color) =>
        Color.FromArgb((byte)color.Value, (byte)(color.Value >> 8), (byte)(color.Value >> 16));

    public static implicit operator ColorRef(Color color) => new((uint)(color.R | (color.G << 8) | (color.B << 16)));
}

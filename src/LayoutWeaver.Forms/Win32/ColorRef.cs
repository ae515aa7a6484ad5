using Shared = LayoutWeaver.Drawing.Win32.ColorRef;

namespace LayoutWeaver.Forms.Win32;

/// <summary>COLORREF, under the name by which woven code calls this bridge.</summary>
internal readonly record struct ColorRef(uint Value)
{
    public static implicit operator Shared(ColorRef color) => new(color.Value);

    public static implicit operator ColorRef(Shared color) => new(color.Value);

    public static implicit operator ColorRef(Color color) => (Shared)color;
}

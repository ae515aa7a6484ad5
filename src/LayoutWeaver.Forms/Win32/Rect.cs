namespace LayoutWeaver.Forms.Win32;

/// <summary>RECT, under the name by which woven code calls this bridge.</summary>
internal struct Rect
{
    public Drawing.Win32.Rect Value;

    public static implicit operator Rectangle(Rect rect) => rect.Value;

    public static implicit operator Rect(Rectangle bounds) => new() { Value = bounds };
}

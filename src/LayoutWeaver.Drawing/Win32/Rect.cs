namespace LayoutWeaver.Drawing.Win32;

/// <summary>RECT.</summary>
internal readonly record struct Rect(int Left, int Top, int Right, int Bottom)
{
    public static implicit operator Rectangle(Rect rect) =>
        Rectangle.FromLTRB(rect.Left, rect.Top, rect.Right, rect.Bottom);

    public static implicit operator Rect(Rectangle bounds) => new(bounds.Left, bounds.Top, bounds.Right, bounds.Bottom);
}

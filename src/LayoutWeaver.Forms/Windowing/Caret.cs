namespace LayoutWeaver.Forms.Windowing;

/// <summary>
/// A thread's caret. It is never drawn, so that a picture does not depend on the moment of its blinking.
/// </summary>
internal sealed class Caret(Window owner, Size size)
{
    public Window Owner => owner;

    public Rectangle Bounds { get; set; } = new(Point.Empty, size);

    /// <summary>It shows once each hiding has been undone. A new caret is hidden.</summary>
    public int Hidings { get; set; } = 1;
}

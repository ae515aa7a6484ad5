using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Choices;

/// <summary>Where the field and the button of a combo box lie.</summary>
internal readonly record struct ComboLayout(Window Window, int FieldHeight, bool HasButton)
{
    /// <summary>The room around the text in the field.</summary>
    public const int TextInset = 1;

    private const int Border = 3;

    public int ClosedHeight => FieldHeight + (2 * Border);

    public Rectangle Box => new(0, 0, Window.Bounds.Width, ClosedHeight);

    public Rectangle Field => Place(Box.Inset(Border, Border, Border + ButtonWidth, Border));

    public Rectangle Button =>
        Place(Box.Inset(Metrics.Border) with { X = Box.Width - ButtonWidth - Metrics.Border, Width = ButtonWidth });

    private int ButtonWidth => HasButton ? Metrics.Current.ScrollBar : 0;

    private Rectangle Place(Rectangle part) => Window.Has(WS_EX_RIGHT) ? part.Mirrored(Box.Width) : part;
}

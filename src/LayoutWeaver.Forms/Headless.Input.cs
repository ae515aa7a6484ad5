using System.Diagnostics.CodeAnalysis;
using LayoutWeaver.Forms.Driving;

namespace LayoutWeaver.Forms;

[SuppressMessage("ApiDesign", "RS0027", Justification = "The released overloads of Click take other types.")]
public static partial class Headless
{
    /// <summary>
    /// Clicks the middle of a control with the left mouse button, or the tab of a page that is not selected.
    /// </summary>
    /// <inheritdoc cref="Click(Control, Point)"/>
    public static void Click(Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        if (control is TabPage { Visible: false })
        {
            Click((InputTarget)control);
        }
        else
        {
            Click(control, new Point(control.ClientSize / 2));
        }
    }

    /// <summary>
    /// Clicks at a point in a control's client area, after scrolling to it. As for a user, the click goes to whatever
    /// is in front there, and a disabled control ignores it.
    /// </summary>
    /// <exception cref="InvalidOperationException">The control is not visible on a form that is shown.</exception>
    public static void Click(Control control, Point point)
    {
        ArgumentNullException.ThrowIfNull(control);
        Affinity.Drive(control, () => Mouse.Press(
            Aim.Toward(InputTarget.At(control, point), out _), Keys.None, WM_LBUTTONDOWN, WM_LBUTTONUP));
    }

    /// <summary>Brings a target into view, and clicks it with the left mouse button.</summary>
    /// <param name="target">A control, tool strip item, list item, tree node, grid cell or tab page.</param>
    /// <param name="modifiers">
    /// Any of <see cref="Keys.Shift"/>, <see cref="Keys.Control"/> and <see cref="Keys.Alt"/>.
    /// </param>
    /// <exception cref="InvalidOperationException">
    /// It is hidden, disabled or covered. The message says by what.
    /// </exception>
    public static void Click(InputTarget target, Keys modifiers = Keys.None) =>
        Point(target, modifiers, at => Mouse.Press(at, modifiers, WM_LBUTTONDOWN, WM_LBUTTONUP));

    /// <summary>Brings a target into view, and clicks it twice.</summary>
    /// <inheritdoc cref="Click(InputTarget, Keys)"/>
    public static void DoubleClick(InputTarget target, Keys modifiers = Keys.None) => Point(
        target,
        modifiers,
        at => Mouse.Press(at, modifiers, WM_LBUTTONDOWN, WM_LBUTTONUP, WM_LBUTTONDBLCLK, WM_LBUTTONUP));

    /// <summary>Brings a target into view, and clicks it with the right button, which opens its context menu.</summary>
    /// <inheritdoc cref="Click(InputTarget, Keys)"/>
    public static void RightClick(InputTarget target, Keys modifiers = Keys.None) =>
        Point(target, modifiers, at => Mouse.Press(at, modifiers, WM_RBUTTONDOWN, WM_RBUTTONUP));

    /// <summary>Rests the pointer on a target, for as long as its tool tip takes, and leaves it there.</summary>
    /// <inheritdoc cref="Click(InputTarget, Keys)"/>
    public static void Hover(InputTarget target, Keys modifiers = Keys.None) =>
        Point(target, modifiers, at => Mouse.Hover(at, modifiers));

    /// <summary>Turns the mouse wheel over a target.</summary>
    /// <param name="target">A control, tool strip item, list item, tree node, grid cell or tab page.</param>
    /// <param name="notches">How far. Positive is away from the user, which scrolls up.</param>
    /// <param name="modifiers">The keys that are held meanwhile.</param>
    /// <inheritdoc cref="Click(InputTarget, Keys)"/>
    public static void Wheel(InputTarget target, int notches, Keys modifiers = Keys.None) =>
        Point(target, modifiers, at => Mouse.Turn(at, modifiers, notches));

    /// <summary>Presses the left button on one target, moves to another, and lets go.</summary>
    /// <param name="from">Where the button goes down. Its handlers may call <c>DoDragDrop</c>.</param>
    /// <param name="to">Where the button comes up.</param>
    /// <param name="modifiers">The keys that are held meanwhile.</param>
    /// <inheritdoc cref="Click(InputTarget, Keys)"/>
    public static void Drag(InputTarget from, InputTarget to, Keys modifiers = Keys.None)
    {
        ArgumentNullException.ThrowIfNull(to);
        Point(from, modifiers, _ => Mouse.Drag(from, to, modifiers));
    }

    /// <summary>Gives a control the focus, and types a text one key at a time.</summary>
    /// <exception cref="InvalidOperationException">
    /// The control is hidden or disabled, or another keeps the focus.
    /// </exception>
    public static void Type(Control control, string text)
    {
        ArgumentNullException.ThrowIfNull(control);
        ArgumentNullException.ThrowIfNull(text);
        Affinity.Drive(control, () => Keyboard.Type(control, text));
    }

    /// <summary>
    /// Gives a control the focus, and presses a key with any modifiers: <c>Keys.Control | Keys.S</c>.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The control is hidden or disabled, or another keeps the focus.
    /// </exception>
    public static void Press(Control control, Keys keys)
    {
        ArgumentNullException.ThrowIfNull(control);
        Affinity.Drive(control, () => Keyboard.Press(control, keys));
    }

    private static void Point(InputTarget target, Keys modifiers, Action<Point> gesture)
    {
        ArgumentNullException.ThrowIfNull(target);
        if ((modifiers & ~(Keys.Shift | Keys.Control | Keys.Alt)) != 0)
        {
            throw new ArgumentException(
                $"{modifiers} is not made of Keys.Shift, Keys.Control and Keys.Alt.", nameof(modifiers));
        }

        Affinity.Drive(target.Host, () => gesture(Aim.At(target)));
    }
}

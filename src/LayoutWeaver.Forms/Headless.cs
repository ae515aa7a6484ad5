using System.Drawing.Imaging;
using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms;

/// <summary>The screen, mouse and keyboard that a headless form lacks.</summary>
public static class Headless
{
    /// <summary>
    /// The density of the display, from 96 to 480. It is 96 unless the environment variable <c>LAYOUTWEAVER_DPI</c>
    /// says otherwise. As on Windows, a process has one: set it before creating any control or font.
    /// </summary>
    /// <exception cref="InvalidOperationException">Windows Forms has already started at another density.</exception>
    public static int Dpi
    {
        get => Display.ChosenDpi;
        set
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, Display.StandardDpi);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, Display.GreatestDpi);
            Display.ChosenDpi = value;
        }
    }

    /// <summary>
    /// Takes a picture of a control, or of a form with its frame, as it would look on a screen. First it shows the
    /// control's form, if that is hidden, and handles the messages that are waiting.
    /// </summary>
    /// <returns>A new bitmap of the control's size, which the caller disposes.</returns>
    public static Bitmap Render(Control control)
    {
        Prepare(control);
        var bitmap = new Bitmap(Math.Max(1, control.Width), Math.Max(1, control.Height), PixelFormat.Format32bppArgb);
        try
        {
            bitmap.SetResolution(Display.Dpi, Display.Dpi);
            using var graphics = Graphics.FromImage(bitmap);
            var context = DeviceContext.From(graphics.GetHdc());
            try
            {
                var window = WindowOf(control);
                context.Confine(window.Shape);
                window.Photograph(context);
            }
            finally
            {
                graphics.ReleaseHdc();
            }

            return bitmap;
        }
        catch
        {
            bitmap.Dispose();
            throw;
        }
    }

    /// <summary>
    /// Lists the controls, from <paramref name="root"/> down, that are drawn as a labelled box because Windows would
    /// paint them and the bridge has no likeness. One of an unknown window class counts once it has a handle.
    /// </summary>
    public static IReadOnlyList<Control> FindPlaceholders(Control root)
    {
        ArgumentNullException.ThrowIfNull(root);
        var inside = root.Controls.Cast<Control>().SelectMany(FindPlaceholders);
        return [.. Placeholder.StandsFor(root) ? inside.Prepend(root) : inside];
    }

    /// <summary>Clicks the middle of a control with the left mouse button.</summary>
    /// <inheritdoc cref="Click(Control, Point)"/>
    public static void Click(Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        Click(control, new Point(control.ClientSize / 2));
    }

    /// <summary>
    /// Clicks at a point in a control's client area. As for a user, the click goes to whatever is in front there, and
    /// a disabled control ignores it.
    /// </summary>
    /// <exception cref="InvalidOperationException">The control is not visible on a form that is shown.</exception>
    public static void Click(Control control, Point point) =>
        InputDevices.Click(VisibleWindowOf(control).Root, control.PointToScreen(point));

    /// <summary>Gives a control the focus, and types a text one key at a time.</summary>
    /// <exception cref="InvalidOperationException">The control is hidden or disabled.</exception>
    public static void Type(Control control, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var input = Focus(control);
        foreach (var character in text.ReplaceLineEndings("\r"))
        {
            var key = KeyboardMap.KeyFor(character);
            InputDevices.Press(input, key == Keys.None ? Keys.Packet : key, character);
        }
    }

    /// <summary>
    /// Gives a control the focus, and presses a key with any modifiers: <c>Keys.Control | Keys.S</c>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The control is hidden or disabled.</exception>
    public static void Press(Control control, Keys keys) =>
        InputDevices.Press(Focus(control), keys, KeyboardMap.CharacterFor(keys));

    private static void Prepare(Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        ObjectDisposedException.ThrowIf(control.IsDisposed, control);
        var outermost = control;
        while (outermost.Parent is { } parent)
        {
            outermost = parent;
        }

        outermost.Show();
        outermost.CreateControl();
        Application.DoEvents();
        if (control.IsDisposed)
        {
            throw new InvalidOperationException($"{Describe(control)} was closed while it was being shown.");
        }
    }

    private static InputState Focus(Control control)
    {
        var input = VisibleWindowOf(control).Thread.Input;
        if (!control.Enabled)
        {
            throw new InvalidOperationException($"{Describe(control)} is disabled, so it cannot take the keyboard.");
        }

        _ = control.ContainsFocus || control.Focus();
        return input;
    }

    private static Window VisibleWindowOf(Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        return control.IsHandleCreated && WindowOf(control) is { IsVisible: true } window
            ? window
            : throw new InvalidOperationException(
                $"{Describe(control)} is not visible. Show its form, and select its tab page, before using it.");
    }

    private static Window WindowOf(Control control) =>
        Window.Find(control.Handle) ?? throw new InvalidOperationException(
            "Windows Forms is running on Windows itself rather than on LayoutWeaver.Forms, because it was not woven.");

    private static string Describe(Control control) => $"{control.GetType().Name} '{control.Name}'";
}

using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Controls;
using LayoutWeaver.Forms.Driving;

namespace LayoutWeaver.Forms;

/// <summary>The screen, mouse, keyboard and message loop that a headless form lacks.</summary>
public static partial class Headless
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
        ArgumentNullException.ThrowIfNull(control);
        return Affinity.Read(control, () => Camera.Photograph(control, withPopups: false));
    }

    /// <summary>Like <see cref="Render"/>, with the menus, drop-down lists and tool tips that are open.</summary>
    /// <returns>A new bitmap, large enough for them all, which the caller disposes.</returns>
    public static Bitmap RenderWithPopups(Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        return Affinity.Read(control, () => Camera.Photograph(control, withPopups: true));
    }

    /// <summary>
    /// Finds the one control or tool strip item inside <paramref name="root"/>, or in its menus, that has this name,
    /// text or label. The mark of an access key and a closing colon do not count.
    /// </summary>
    /// <exception cref="InvalidOperationException">There is none, or there are several. It lists them.</exception>
    public static T Find<T>(Control root, string nameOrText)
    {
        ArgumentNullException.ThrowIfNull(root);
        ArgumentException.ThrowIfNullOrEmpty(nameOrText);
        return Affinity.Read(root, () => Finder.Find<T>(root, nameOrText));
    }

    /// <summary>Finds the one form of this type that is showing on the calling thread.</summary>
    /// <param name="nameOrText">Its name or title, where the type is not enough.</param>
    /// <exception cref="InvalidOperationException">There is none, or there are several. It lists them.</exception>
    public static T FindForm<T>(string? nameOrText = null)
        where T : Form
    {
        Affinity.RequireFormsHere();
        Pump.Drain();
        return Finder.FindForm<T>(nameOrText);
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
}

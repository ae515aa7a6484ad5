using LayoutWeaver.Forms;

namespace LayoutWeaver.Previewer;

/// <summary>The form that a control stands on for its picture, since its code may count on having a parent.</summary>
internal sealed class Stage : Form
{
    private static readonly Size SizeOfTheSizeless = new(150, 150);

    // A form cannot take every size, and a docked control takes its parent's.
    private readonly Panel floor = new();

    private Stage(Control control)
    {
        (FormBorderStyle, ShowInTaskbar) = (FormBorderStyle.None, false);
        Controls.Add(floor);
        Fit(control, control.Size);
        control.Location = Point.Empty;
        if (control is TabPage page)
        {
            floor.Controls.Add(new TabControl { Dock = DockStyle.Fill, TabPages = { page } });
        }
        else
        {
            floor.Controls.Add(control);
            control.Show();
        }
    }

    // Or else the control would be drawn with the focus.
    protected override bool ShowWithoutActivation => true;

    public static Bitmap Photograph(Control control, Size? size, List<Exception> failures)
    {
        size ??= control.Width > 0 && control.Height > 0 ? null : SizeOfTheSizeless;
        control.Size = size ?? control.Size;
        size ??= control is TabPage ? control.Size : null;

        // It is closed with the other open forms.
        var stage = control is { Parent: null, TopLevelControl: null } ? new Stage(control) : null;
        var picture = Headless.Render(control);

        // Showing a form may scale it, and a control that threw gets its cross only when it is painted again.
        if (failures.Count == 0 && control.Size == (size ?? control.Size))
        {
            return picture;
        }

        picture.Dispose();
        stage?.Fit(control, size ?? control.Size);
        control.Size = size ?? control.Size;
        return Headless.Render(control);
    }

    private void Fit(Control control, Size size)
    {
        var tabs = control.Parent is TabControl parent ? parent.Size - parent.DisplayRectangle.Size : Size.Empty;
        ClientSize = floor.Size = size + tabs;
    }
}

using System.Reflection;
using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Reference.Behaviours;

/// <summary>Works a control as a program or a user would, and writes down what comes of each step.</summary>
internal sealed class Journal : IDisposable
{
    private const int KeyDown = 0x100, KeyUp = 0x101, Character = 0x102, ButtonDown = 0x201, ButtonUp = 0x202;

    private static readonly Dictionary<string, MethodInfo> Scripts =
        new[] { typeof(Lists), typeof(Trees), typeof(ValueEditors) }
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .ToDictionary(method => $"{method.DeclaringType!.Name}.{method.Name}");

    private readonly Form form = new() { ClientSize = new Size(400, 300) };
    private readonly List<string> lines = [];
    private readonly List<string> heard = [];

    public static IEnumerable<string> Names => Scripts.Keys.Order(StringComparer.Ordinal);

    /// <summary>The window that has the focus, which while a label is edited is no control.</summary>
    public static nint Focus => GetFocus();

    /// <summary>One line a step: the script, what was done, and what came of it.</summary>
    public static string[] Record(string name)
    {
        using var journal = new Journal();
        Scripts[name].CreateDelegate<Action<Journal>>()(journal);
        return [.. journal.lines.Select(line => $"{name} | {line}")];
    }

    /// <summary>Shows a control beside another that has the focus.</summary>
    public T Show<T>(T control)
        where T : Control
    {
        form.Controls.AddRange(new Button { Location = new Point(320, 270) }, control);
        form.Show();
        Application.DoEvents();
        return control;
    }

    public void Hear(string happening) => heard.Add(happening);

    public void Do(string step, Action action, Func<object?>? result = null)
    {
        heard.Clear();
        action();
        Application.DoEvents();
        lines.Add($"{step} | {string.Join(", ", heard)} | {result?.Invoke()}".TrimEnd(' ', '|'));
    }

    public void Ask(string question, object? answer) => lines.Add($"{question} | {answer}".TrimEnd(' ', '|'));

    public static void Press(nint window, Keys key)
    {
        PostMessageW(window, KeyDown, (nint)key, 0);
        PostMessageW(window, KeyUp, (nint)key, 0);
    }

    public static void Type(nint window, string text) =>
        text.ToList().ForEach(character => PostMessageW(window, Character, character, 1));

    /// <summary>Clicks just inside the left edge of a rectangle.</summary>
    public static void Click(Control control, Rectangle target)
    {
        var point = new Point(target.X + 6, target.Y + (target.Height / 2));
        Cursor.Position = control.PointToScreen(point);
        Application.DoEvents();
        PostMessageW(control.Handle, ButtonDown, 1, point.X | (point.Y << 16));
        PostMessageW(control.Handle, ButtonUp, 0, point.X | (point.Y << 16));
    }

    public void Dispose() => form.Dispose();

    [DllImport("user32.dll")]
    private static extern bool PostMessageW(nint window, int message, nint w, nint l);

    [DllImport("user32.dll")]
    private static extern nint GetFocus();
}

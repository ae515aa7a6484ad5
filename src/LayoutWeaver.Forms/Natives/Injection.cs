using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Turns what SendInput is given into the input of the calling thread.</summary>
internal static class Injection
{
    /// <summary>An absolute position runs from zero to just below this, across the screen.</summary>
    private const long Span = 0x10000;

    private static readonly (MouseEventFlags Flag, MessageId Id)[] Buttons =
    [
        (MOUSEEVENTF_LEFTDOWN, WM_LBUTTONDOWN), (MOUSEEVENTF_LEFTUP, WM_LBUTTONUP),
        (MOUSEEVENTF_RIGHTDOWN, WM_RBUTTONDOWN), (MOUSEEVENTF_RIGHTUP, WM_RBUTTONUP),
        (MOUSEEVENTF_MIDDLEDOWN, WM_MBUTTONDOWN), (MOUSEEVENTF_MIDDLEUP, WM_MBUTTONUP),
        (MOUSEEVENTF_WHEEL, WM_MOUSEWHEEL),
    ];

    public static void Add(InputState input, IEnumerable<RawInput> events) =>
        events.ToList().ForEach(input.Pending.Enqueue);

    public static IEnumerable<RawInput> Of(KeyEvent key) =>
        key.Flags.HasFlag(KEYEVENTF_SCANCODE) && key.Key == 0
            ? throw new NotSupportedException("SendInput does not support a key that is named by its scan code alone.")
            : key.Flags.HasFlag(KEYEVENTF_UNICODE)
                ? [new KeyInput(Keys.Packet, !key.Flags.HasFlag(KEYEVENTF_KEYUP), (char)key.Scan)]
                : [new KeyInput((Keys)key.Key, !key.Flags.HasFlag(KEYEVENTF_KEYUP))];

    public static IEnumerable<RawInput> Of(MouseEvent mouse, InputState input)
    {
        if (mouse.Flags.HasFlag(MOUSEEVENTF_MOVE))
        {
            var from = input.Pending.OfType<MouseInput>().LastOrDefault(each => each.At is not null)?.At
                ?? input.Pointer;
            yield return new MouseInput(WM_MOUSEMOVE, mouse.Flags.HasFlag(MOUSEEVENTF_ABSOLUTE)
                ? new(
                    (int)((long)mouse.At.X * Display.Bounds.Width / Span),
                    (int)((long)mouse.At.Y * Display.Bounds.Height / Span))
                : from.Plus(mouse.At));
        }

        foreach (var (_, id) in Buttons.Where(each => mouse.Flags.HasFlag(each.Flag)))
        {
            yield return new MouseInput(id, Wheel: mouse.Wheel);
        }
    }
}

using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.DrawTextFormat;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class User32_Delegate
{
    public static int DrawTextW(nint context, char* text, int length, ref Rect box, DrawTextFormat flags) =>
        DrawTextExW(context, text, length, ref box, flags, null);

    public static int DrawTextExW(
        nint context, char* text, int length, ref Rect box, DrawTextFormat flags, TextMargins* extra)
    {
        var (target, content) = (DeviceContext.From(context), Memory.ReadText(text, length));
        var (left, right) = extra is null ? (0, 0) : (extra->Left, extra->Right);
        if (!flags.HasFlag(DT_CALCRECT))
        {
            return target.DrawText(content, box, flags, (left, right));
        }

        var size = target.State.Font.Measure(content, box.Right - box.Left - left - right, flags);
        box = new Rectangle(box.Left, box.Top, size.Width + left + right, size.Height);
        return size.Height;
    }
}

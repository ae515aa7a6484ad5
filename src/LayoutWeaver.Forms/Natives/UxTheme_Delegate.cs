using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for uxtheme.dll.</summary>
internal static unsafe partial class UxTheme_Delegate
{
    private static int themedAreas = (int)(STAP_ALLOW_NONCLIENT | STAP_ALLOW_CONTROLS);

    public static bool IsAppThemed() => true;

    public static bool IsThemeActive() => true;

    public static bool IsCompositionActive() => true;

    public static int GetThemeAppProperties() => themedAreas;

    public static void SetThemeAppProperties(int areas) => themedAreas = areas;

    public static HResult GetCurrentThemeName(
        nint file, int fileSize, nint color, int colorSize, nint size, int sizeSize)
    {
        Memory.WriteText(file, fileSize, "aero.msstyles");
        Memory.WriteText(color, colorSize, "NormalColor");
        Memory.WriteText(size, sizeSize, "NormalSize");
        return S_OK;
    }

    public static nint OpenThemeData(Hwnd window, char* name) => ThemeClass.Open(new string(name))?.Handle ?? 0;

    public static nint OpenThemeDataEx(Hwnd window, char* name, int flags) => OpenThemeData(window, name);

    public static nint OpenThemeDataForDpi(Hwnd window, char* name, int dpi) => OpenThemeData(window, name);

    public static HResult CloseThemeData(nint theme) => S_OK;

    /// <summary>Chooses among the variants of a theme. Only lists and trees have another.</summary>
    public static HResult SetWindowTheme(Hwnd window, char* application, char* classes)
    {
        (window.Target?.Native as ItemViewControl)?.UseTheme(new string(application));
        return S_OK;
    }

    public static bool IsThemePartDefined(nint theme, int part, int state) =>
        ThemeClass.From(theme).Find(part, state) is not null;

    public static bool IsThemeBackgroundPartiallyTransparent(nint theme, int part, int state) =>
        ThemeClass.From(theme).IsPartlyTransparent(part);

    public static HResult DrawThemeBackground(nint theme, Hdc context, int part, int state, in Rect bounds, Rect* clip)
    {
        using var area = context.Target.Nested(bounds);
        if (clip is not null)
        {
            area.Confine(((Rectangle)(*clip)).Moved(new Point(-bounds.Value.Left, -bounds.Value.Top)));
        }

        var painter = ThemeClass.From(theme).Find(part, state);
        painter?.Invoke(area, (Rectangle)bounds with { Location = default });
        return painter is null ? E_PROP_ID_UNSUPPORTED : S_OK;
    }

    public static HResult DrawThemeBackgroundEx(
        nint theme, Hdc context, int part, int state, in Rect bounds, BackgroundOptions* options)
    {
        const int DTBG_CLIPRECT = 0x1, DTBG_DRAWSOLID = 0x2;
        var flags = options is null ? 0 : options->Flags;
        return (flags & ~(DTBG_CLIPRECT | DTBG_DRAWSOLID)) == 0
            ? DrawThemeBackground(
                theme, context, part, state, bounds, (flags & DTBG_CLIPRECT) != 0 ? &options->Clip : null)
            : throw new NotSupportedException("DrawThemeBackgroundEx can neither mirror a part nor draw half of it.");
    }

    public static HResult HitTestThemeBackground(
        nint theme, Hdc context, int part, int state, int options, in Rect bounds, nint region, Point point,
        out short hit)
    {
        hit = (short)(((Rectangle)bounds).Contains(point) ? HTCLIENT : HTNOWHERE);
        return S_OK;
    }

    public static HResult DrawThemeParentBackground(Hwnd window, Hdc context, Rect* area) =>
        window.Do(child => child.PrintBackdrop(context.Target, area is null ? child.ClientRectangle : *area))
            ? S_OK
            : E_INVALIDARG;

    public static HResult DrawThemeEdge(
        nint theme, Hdc context, int part, int state, Rect* bounds, int edge, int flags, nint content)
    {
        var inside = *bounds;
        User32_Delegate.DrawEdge(context, ref inside, edge, flags);
        Memory.WriteOptional(content, inside);
        return S_OK;
    }

    public static HResult DrawThemeText(
        nint theme, Hdc context, int part, int state, char* text, int length, TextFormatFlags flags, int unused,
        in Rect box)
    {
        var bounds = box;
        return DrawThemeTextEx(theme, context, part, state, text, length, flags, ref bounds, null);
    }

    public static HResult DrawThemeTextEx(
        nint theme, Hdc context, int part, int state, char* text, int length, TextFormatFlags flags, ref Rect box,
        TextOptions* options)
    {
        var given = options is null ? default : *options;
        if (given.Fields.HasFlag(DTT_CALCRECT) && ((DrawTextFormat)flags).HasFlag(DT_CALCRECT))
        {
            var bounds = box;
            return GetThemeTextExtent(theme, context, part, state, text, length, flags, &bounds, out box);
        }

        var color = given.Fields.HasFlag(DTT_TEXTCOLOR)
            ? ColorTranslator.FromWin32(given.Color)
            : ThemeClass.From(theme).TextColor(part, state);
        var saved = context.Target.Save();
        context.Target.DrawText(Memory.ReadText(text, length), box, color, (DrawTextFormat)flags);
        context.Target.Restore(saved);
        return S_OK;
    }

    public static HResult GetThemeTextExtent(
        nint theme, Hdc context, int part, int state, char* text, int length, TextFormatFlags flags, Rect* room,
        out Rect extent)
    {
        var box = room is null ? default : (Rectangle)(*room);
        var size = context.State.Font.Measure(Memory.ReadText(text, length), box.Width, (DrawTextFormat)flags);
        extent = box with { Size = size };
        return S_OK;
    }

    public static HResult GetThemePartSize(
        nint theme, Hdc context, int part, int state, nint bounds, int kind, out Size size)
    {
        size = ThemeClass.From(theme).SizeOf(part);
        return S_OK;
    }

    public static HResult GetThemeBackgroundContentRect(
        nint theme, Hdc context, int part, int state, Rect* bounds, out Rect content)
    {
        content = ((Rectangle)(*bounds)).Inset(ThemeClass.From(theme).MarginOf(part));
        return S_OK;
    }

    public static HResult GetThemeBackgroundExtent(
        nint theme, Hdc context, int part, int state, Rect* content, out Rect bounds)
    {
        bounds = ((Rectangle)(*content)).Inset(-ThemeClass.From(theme).MarginOf(part));
        return S_OK;
    }

    public static HResult GetThemeColor(nint theme, int part, int state, int property, out ColorRef color)
    {
        var found = ThemeClass.From(theme).ColorOf(part, state, (ThemeProperty)property);
        color = found ?? Color.Black;
        return found is null ? E_PROP_ID_UNSUPPORTED : S_OK;
    }

    public static HResult GetThemeInt(nint theme, int part, int state, int property, out int value)
    {
        var asked = (ThemeProperty)property;
        value = asked switch { TMT_PROGRESSCHUNKSIZE => Theme.ProgressChunkWidth, TMT_BORDERSIZE => 1, _ => 0 };
        return value > 0 || asked == TMT_PROGRESSSPACESIZE ? S_OK : E_PROP_ID_UNSUPPORTED;
    }

    /// <summary>DTBGOPTS.</summary>
    public struct BackgroundOptions
    {
        public int Size;
        public int Flags;
        public Rect Clip;
    }

    /// <summary>The start of DTTOPTS.</summary>
    public record struct TextOptions(int Size, ThemeTextOptions Fields, int Color);
}

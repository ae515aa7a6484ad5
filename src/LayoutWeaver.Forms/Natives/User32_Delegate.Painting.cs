using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;
using Gdi32 = LayoutWeaver.Drawing.Win32.Gdi32_Delegate;
using Windowless = LayoutWeaver.Drawing.Win32.User32_Delegate;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    public static Hdc GetDC(Hwnd window) => DeviceContext.OfWindow(window.Handle);

    public static Hdc GetWindowDC(Hwnd window) => window.Target?.OpenFrame() ?? DeviceContext.OfScreen();

    public static Hdc GetDCEx(Hwnd window, nint clip, int flags) =>
        ((ContextOptions)flags).HasFlag(DCX_WINDOW) ? GetWindowDC(window) : GetDC(window);

    public static bool ReleaseDC(Hwnd window, Hdc context) => Gdi32.DeleteDC(context.Handle);

    public static Hdc BeginPaint(Hwnd window, out PaintInfo paint)
    {
        Rectangle area = default;
        Hdc context = window.Target?.BeginPaint(out area);
        paint = new PaintInfo(context.Handle, 0, area);
        return context;
    }

    public static bool EndPaint(Hwnd window, in PaintInfo paint) => Gdi32.DeleteDC(paint.Context);

    public static bool InvalidateRect(Hwnd window, Rect* area, bool erase) =>
        window.Do(target => target.Invalidate(Optional(area), erase));

    public static bool InvalidateRgn(Hwnd window, nint region, bool erase) =>
        window.Do(target => target.Invalidate(BoundsOf(region), erase));

    public static bool ValidateRect(Hwnd window, Rect* area) => window.Do(target =>
    {
        if (Optional(area)?.Contains(target.Invalid) ?? true)
        {
            target.Validate();
        }
    });

    public static bool ValidateRgn(Hwnd window, nint region) => window.Do(target =>
    {
        if (region == 0 || GdiObject.From<GdiRegion>(region).Pixels.Contains(target.Invalid.ToSkia()))
        {
            target.Validate();
        }
    });

    public static bool UpdateWindow(Hwnd window) => window.Do(Painting.Update);

    public static bool RedrawWindow(Hwnd window, Rect* area, nint region, int flags) => window.Do(target =>
    {
        var options = (RedrawFlags)flags;
        if (options.HasFlag(RDW_INVALIDATE))
        {
            target.Invalidate(
                BoundsOf(region) ?? Optional(area), options.HasFlag(RDW_ERASE), options.HasFlag(RDW_ALLCHILDREN));
        }

        if (options.HasFlag(RDW_UPDATENOW))
        {
            target.Update();
        }
    });

    public static bool GetUpdateRect(Hwnd window, nint area, bool erase)
    {
        Memory.WriteOptional(area, (Rect)(window.Target?.Invalid ?? default));
        return window.Target is { Invalid.IsEmpty: false };
    }

    public static bool PrintWindow(Hwnd window, Hdc context, int flags) => window.Do(target =>
    {
        const int PW_CLIENTONLY = 0x1;
        var corner = (flags & PW_CLIENTONLY) != 0 ? Point.Empty.Minus(target.ClientArea.Location) : Point.Empty;
        using var area = context.Target.Nested(new Rectangle(corner, target.Bounds.Size));
        area.Confine((flags & PW_CLIENTONLY) != 0 ? target.ClientArea : new(default, target.Bounds.Size));
        target.Photograph(area);
    });

    public static int GetUpdateRgn(Hwnd window, nint region, bool erase)
    {
        var pixels = GdiObject.From<GdiRegion>(region).Pixels;
        var exists = window.Do(target => pixels.SetRect(target.Invalid.ToSkia()));
        return (int)(exists ? GdiRegion.ComplexityOf(pixels) : RegionComplexity.ERROR);
    }

    public static bool FillRect(Hdc context, in Rect area, nint brush)
    {
        // A small number is no handle, but one more than the index of a system colour.
        var tool = brush - 1 is >= (nint)COLOR_SCROLLBAR and <= (nint)COLOR_MENUBAR
            ? StockObjects.Brush(Palette.FromIndex((SystemColorIndex)(brush - 1)))
            : GdiObject.From<GdiBrush>(brush);
        context.Target.Fill(area, tool);
        return true;
    }

    public static bool FrameRect(Hdc context, in Rect area, nint brush)
    {
        using var shape = new GdiRegion(area);
        return Gdi32.FrameRgn(context.Handle, shape.Handle, brush, 1, 1);
    }

    public static bool InvertRect(Hdc context, in Rect area)
    {
        context.Target.Blit(area, null, default, RasterOperation.DSTINVERT);
        return true;
    }

    public static bool DrawFocusRect(Hdc context, in Rect area)
    {
        context.Target.FocusRectangle(area, context.State.TextColor);
        return true;
    }

    public static bool DrawEdge(Hdc context, ref Rect bounds, int edge, int flags)
    {
        var inside = ClassicParts.Edge(context.Target, bounds, (Bevels)edge, (BorderFlags)flags);
        bounds = ((BorderFlags)flags).HasFlag(BF_ADJUST) ? inside : bounds;
        return true;
    }

    public static bool DrawFrameControl(Hdc context, in Rect bounds, int kind, int state)
    {
        ClassicParts.FrameControl(context.Target, bounds, (FrameControlKind)kind, (FrameControlStates)state);
        return true;
    }

    public static int DrawTextW(Hdc context, char* text, int length, ref Rect box, TextFormatFlags flags) =>
        DrawTextExW(context, text, length, ref box, flags, null);

    public static int DrawTextExW(
        Hdc context, char* text, int length, ref Rect box, TextFormatFlags flags, TextMargins* extra) =>
        Windowless.DrawTextExW(
            context.Handle, text, length, ref box.Value, (DrawTextFormat)flags, (Drawing.Win32.TextMargins*)extra);

    private static Rectangle? Optional(Rect* area) => area is null ? null : *area;

    private static Rectangle? BoundsOf(nint region) =>
        region == 0 ? null : GdiObject.From<GdiRegion>(region).Pixels.Bounds.ToRectangle();
}

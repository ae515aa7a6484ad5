using System.Numerics;
using LayoutWeaver.Drawing.Text;
using Gdi32 = LayoutWeaver.Drawing.Win32.Gdi32_Delegate;

namespace LayoutWeaver.Forms.Natives;

/// <summary>
/// Passes on to LayoutWeaver.Drawing the calls of rules and woven code that name this class for gdi32.dll.
/// </summary>
internal static unsafe class Gdi32_Delegate
{
    public static Hdc CreateCompatibleDC(Hdc like) => new(Gdi32.CreateCompatibleDC(like.Handle));

    public static Hdc CreateDCW(char* driver, char* device, char* port, nint mode) =>
        new(Gdi32.CreateDCW(driver, device, port, mode));

    public static bool DeleteDC(Hdc context) => Gdi32.DeleteDC(context.Handle);

    public static int SaveDC(Hdc context) => Gdi32.SaveDC(context.Handle);

    public static bool RestoreDC(Hdc context, int place) => Gdi32.RestoreDC(context.Handle, place);

    public static int GetDeviceCaps(Hdc context, int index) => Gdi32.GetDeviceCaps(context.Handle, index);

    public static ColorRef GetNearestColor(Hdc context, ColorRef color) => Gdi32.GetNearestColor(context.Handle, color);

    public static ColorRef GetTextColor(Hdc context) => Gdi32.GetTextColor(context.Handle);

    public static ColorRef SetTextColor(Hdc context, ColorRef color) => Gdi32.SetTextColor(context.Handle, color);

    public static ColorRef GetBkColor(Hdc context) => Gdi32.GetBkColor(context.Handle);

    public static ColorRef SetBkColor(Hdc context, ColorRef color) => Gdi32.SetBkColor(context.Handle, color);

    public static int SetBkMode(Hdc context, int mode) => (int)Gdi32.SetBkMode(context.Handle, (BackgroundMode)mode);

    public static int SetROP2(Hdc context, int mode) => (int)Gdi32.SetROP2(context.Handle, (MixMode)mode);

    public static int SetTextAlign(Hdc context, int alignment) => Gdi32.SetTextAlign(context.Handle, alignment);

    public static int GetMapMode(Hdc context) => (int)Gdi32.GetMapMode(context.Handle);

    public static int SetMapMode(Hdc context, int mode) => (int)Gdi32.SetMapMode(context.Handle, (MappingMode)mode);

    public static bool GetViewportOrgEx(Hdc context, out Point at) => Gdi32.GetViewportOrgEx(context.Handle, out at);

    public static bool SetViewportOrgEx(Hdc context, int x, int y, nint previous) =>
        Gdi32.SetViewportOrgEx(context.Handle, x, y, previous);

    public static bool OffsetViewportOrgEx(Hdc context, int x, int y, nint previous) =>
        Gdi32.OffsetViewportOrgEx(context.Handle, x, y, previous);

    public static bool GetWindowOrgEx(Hdc context, out Point at) => Gdi32.GetWindowOrgEx(context.Handle, out at);

    public static bool GetWorldTransform(Hdc context, out Matrix3x2 transform) =>
        Gdi32.GetWorldTransform(context.Handle, out transform);

    public static nint GetStockObject(int index) => Gdi32.GetStockObject(index);

    public static nint CreateSolidBrush(ColorRef color) => Gdi32.CreateSolidBrush(color);

    public static nint CreatePatternBrush(nint bitmap) => Gdi32.CreatePatternBrush(bitmap);

    public static nint CreateBrushIndirect(in BrushInfo info) => Gdi32.CreateBrushIndirect(info.Value);

    public static nint CreatePen(int style, int width, ColorRef color) =>
        Gdi32.CreatePen((PenStyle)style, width, color);

    public static int AddFontResourceExW(char* path, int flags, void* reserved) =>
        Gdi32.AddFontResourceExW(path, flags, reserved);

    public static nint SelectObject(Hdc context, nint tool) => Gdi32.SelectObject(context.Handle, tool);

    public static nint SelectPalette(Hdc context, nint palette, bool isBackground) =>
        Gdi32.SelectPalette(context.Handle, palette, isBackground);

    public static int RealizePalette(Hdc context) => Gdi32.RealizePalette(context.Handle);

    public static nint GetCurrentObject(Hdc context, int kind) =>
        Gdi32.GetCurrentObject(context.Handle, (ObjectType)kind);

    public static int GetObjectType(nint handle) => (int)Gdi32.GetObjectType(handle);

    public static int GetObjectW(nint handle, int size, nint result) => Gdi32.GetObjectW(handle, size, (void*)result);

    public static bool DeleteObject(nint handle) => Gdi32.DeleteObject(handle) != 0;

    public static nint CreateCompatibleBitmap(Hdc like, int width, int height) =>
        Gdi32.CreateCompatibleBitmap(like.Handle, width, height);

    public static nint CreateBitmap(int width, int height, int planes, int depth, byte* bits) =>
        Gdi32.CreateBitmap(width, height, planes, depth, bits);

    public static nint CreateDIBSection(
        Hdc like, in DibHeader header, int usage, nint bits, nint section, int offset) =>
        Gdi32.CreateDIBSection(like.Handle, header.Value, usage, bits, section, offset);

    public static bool GetDIBits(
        Hdc context, nint bitmap, int first, int rows, nint bits, ref DibHeader header, int usage) =>
        Gdi32.GetDIBits(context.Handle, bitmap, first, rows, bits, ref header.Value, usage);

    public static int GetBitmapBits(nint bitmap, int capacity, byte* buffer) =>
        Gdi32.GetBitmapBits(bitmap, capacity, buffer);

    public static bool BitBlt(
        Hdc target, int x, int y, int width, int height, Hdc source, int fromX, int fromY, int operation) =>
        Gdi32.BitBlt(target.Handle, x, y, width, height, source.Handle, fromX, fromY, (RasterOperation)operation);

    public static bool PatBlt(Hdc target, int x, int y, int width, int height, int operation) =>
        Gdi32.PatBlt(target.Handle, x, y, width, height, (RasterOperation)operation);

    public static bool MoveToEx(Hdc context, int x, int y, nint old) => Gdi32.MoveToEx(context.Handle, x, y, old);

    public static bool LineTo(Hdc context, int x, int y) => Gdi32.LineTo(context.Handle, x, y);

    public static bool Rectangle(Hdc context, int left, int top, int right, int bottom) =>
        Gdi32.Rectangle(context.Handle, left, top, right, bottom);

    public static bool Ellipse(Hdc context, int left, int top, int right, int bottom) =>
        Gdi32.Ellipse(context.Handle, left, top, right, bottom);

    public static bool GetTextExtentPoint32W(Hdc context, char* text, int length, out Size extent) =>
        Gdi32.GetTextExtentPoint32W(context.Handle, text, length, out extent);

    public static bool GetTextMetricsW(Hdc context, out TextMetrics metrics) =>
        Gdi32.GetTextMetricsW(context.Handle, out metrics.Value);

    public static nint CreateRectRgn(int left, int top, int right, int bottom) =>
        Gdi32.CreateRectRgn(left, top, right, bottom);

    public static int CombineRgn(nint result, nint first, nint second, int mode) =>
        (int)Gdi32.CombineRgn(result, first, second, (RegionMode)mode);

    public static int GetRgnBox(nint region, out Rect bounds) => (int)Gdi32.GetRgnBox(region, out bounds.Value);

    public static int GetRegionData(nint region, int capacity, RegionHeader* data) =>
        Gdi32.GetRegionData(region, capacity, (Drawing.Win32.RegionHeader*)data);

    public static bool GetClipRgn(Hdc context, nint region) => Gdi32.GetClipRgn(context.Handle, region);

    public static int SelectClipRgn(Hdc context, nint region) => (int)Gdi32.SelectClipRgn(context.Handle, region);

    public static int IntersectClipRect(Hdc context, int left, int top, int right, int bottom) =>
        (int)Gdi32.IntersectClipRect(context.Handle, left, top, right, bottom);

    public static int GetClipBox(Hdc context, out Rect bounds) =>
        (int)Gdi32.GetClipBox(context.Handle, out bounds.Value);

    public static nint CreateFontIndirectW(in LogFont description)
    {
        var copy = description;
        return Gdi32.CreateFontIndirectW(&copy);
    }
}

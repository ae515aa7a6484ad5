using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Forms.Windowing;
using BlendFunction = LayoutWeaver.Drawing.Win32.BlendFunction;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    public static bool SetLayeredWindowAttributes(Hwnd window, ColorRef key, byte opacity, int flags) =>
        IsLayered(window) && window.Do(target => target.Layer = new Layer(key, opacity, (LayerFlags)flags));

    public static bool GetLayeredWindowAttributes(Hwnd window, nint key, nint opacity, nint flags)
    {
        if (window.Target?.Layer is not { Picture: null } layer)
        {
            return false;
        }

        Memory.WriteOptional(key, layer.Key);
        Memory.WriteOptional(opacity, layer.Opacity);
        Memory.WriteOptional(flags, layer.Flags);
        return true;
    }

    public static bool UpdateLayeredWindow(
        Hwnd window, nint screen, Point* at, Size* size, nint source, Point* from, ColorRef key, BlendFunction* blend,
        LayerFlags flags) => IsLayered(window) && window.Do(target =>
    {
        target.Move(
            new Rectangle(at is null ? target.Bounds.Location : *at, size is null ? target.Bounds.Size : *size));
        var (picture, blends) = (target.Layer?.Picture, flags.HasFlag(LWA_ALPHA) && blend is not null);
        if (source != 0)
        {
            picture?.Dispose();
            using var copy = new DeviceContext(picture = new GdiBitmap(target.Bounds.Size));
            var whole = new Rectangle(Point.Empty, picture.Size);
            copy.Blit(whole, DeviceContext.From(source), from is null ? default : *from, RasterOperation.SRCCOPY);
            if (flags.HasFlag(LWA_COLORKEY))
            {
                Stretching.Key(picture, (Drawing.Win32.ColorRef)key);
            }
            else if (!blends || !blend->HasAlpha)
            {
                Argb.MakeOpaque(picture.Pixels.Words());
            }
        }

        target.Layer = new Layer(key, blends ? blend->Opacity : byte.MaxValue, flags) { Picture = picture };
    });

    private static bool IsLayered(Hwnd window) =>
        window.Target?.Has(WS_EX_LAYERED) == true || ERROR_INVALID_PARAMETER.Fail<bool>();
}

using System.Collections.Concurrent;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>Icons and cursors. Each is a picture with its own alpha, and so needs no mask.</summary>
internal static class Icons
{
    private static readonly ConcurrentDictionary<StockIcon, Lazy<nint>> Shared = new();

    public static HandleTable<GpBitmap> Table { get; } = new();

    public static SKBitmap? Find(nint icon) => Table.TryGet(icon)?.Pixels.Surface;

    /// <summary>The one handle that every caller gets for an icon of the system.</summary>
    public static nint Load(StockIcon id) => Shared.GetOrAdd(id, _ => new(() => Table.Add(StockIcons.Draw(id)))).Value;

    public static GpBitmap Blank(Size size) =>
        GpBitmap.FromSurface(Surfaces.Create(size.Width, size.Height), PixelFormat.Argb32);

    /// <summary>Copies an icon, or returns zero if there is none. A size of zero is the icon's own.</summary>
    public static nint Copy(nint icon, Size size = default)
    {
        if (Table.TryGet(icon) is not { } original)
        {
            return 0;
        }

        size = Fitted(size, original);
        if (size == original.Size)
        {
            return Table.Add(original.Clone());
        }

        var copy = Blank(size);
        using var context = new DeviceContext(new GdiBitmap(copy.Pixels.Surface));
        context.Picture(original.Pixels.Surface, copy.Bounds);
        return Table.Add(copy);
    }

    /// <summary>Draws an icon, and returns whether it exists. A size of zero is the icon's own.</summary>
    public static bool DrawIcon(this DeviceContext context, nint icon, Rectangle bounds)
    {
        if (Table.TryGet(icon) is not { } found)
        {
            return false;
        }

        context.Picture(found.Pixels.Surface, bounds with { Size = Fitted(bounds.Size, found) });
        return true;
    }

    /// <summary>New bitmaps of an icon. As on Windows, its colours are not premultiplied.</summary>
    public static (GdiBitmap Mask, GdiBitmap Colors) Split(GpBitmap icon)
    {
        var colors = new GdiBitmap(icon.Size);
        icon.Pixels.Stored(icon.Bounds).CopyTo(icon.Bounds, colors.Pixels.AsBuffer(PixelFormat.Argb32));
        return (new GdiBitmap(icon.Size) { IsMonochrome = true }, colors);
    }

    private static Size Fitted(Size wanted, GpBitmap icon) =>
        new(wanted.Width > 0 ? wanted.Width : icon.Size.Width, wanted.Height > 0 ? wanted.Height : icon.Size.Height);
}

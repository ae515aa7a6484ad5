using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>Icons and cursors. Each is a picture with its own alpha, and so needs no mask.</summary>
internal static class Icons
{
    private static readonly ConcurrentDictionary<StockIcon, Lazy<nint>> Shared = new();

    private static readonly ConditionalWeakTable<GpBitmap, StrongBox<Point>> HotSpots = [];

    public static HandleTable<GpBitmap> Table { get; } = new();

    public static SKBitmap? Find(nint icon) => Table.TryGet(icon)?.Pixels.Surface;

    /// <summary>The one handle that every caller gets for an icon of the system.</summary>
    public static nint Load(StockIcon id) => Shared.GetOrAdd(id, _ => new(() => Table.Add(StockIcons.Draw(id)))).Value;

    /// <summary>Null for an icon, which unlike a cursor points at nothing.</summary>
    public static Point? HotSpotOf(GpBitmap icon) => HotSpots.TryGetValue(icon, out var spot) ? spot.Value : null;

    public static GpBitmap SetHotSpot(GpBitmap icon, Point? hotSpot)
    {
        if (hotSpot is { } spot)
        {
            HotSpots.AddOrUpdate(icon, new StrongBox<Point>(spot));
        }

        return icon;
    }

    public static nint Add(GpBitmap icon, Point? hotSpot) => Table.Add(SetHotSpot(icon, hotSpot));

    /// <summary>
    /// The reverse of <see cref="Split"/>. Colours with no alpha are opaque where the mask is black. With no colours,
    /// the mask's lower half holds them.
    /// </summary>
    public static GpBitmap Join(GdiBitmap mask, GdiBitmap? colors)
    {
        var size = colors?.Size ?? mask.Size with { Height = Math.Max(1, mask.Size.Height / 2) };
        var (icon, source) = (new GpBitmap(new PixelStore(size, PixelFormat.Argb32)), (colors ?? mask).Load());
        var hasAlpha = colors?.Pixels.Words().ToArray() is { } all && Array.Exists(all, pixel => pixel >> 24 != 0)
            && Array.Exists(all, pixel => pixel < Argb.Opaque);
        for (var y = 0; y < size.Height; y++)
        {
            for (var x = 0; x < size.Width; x++)
            {
                var color = source.Row(y + source.Size.Height - size.Height)[x];
                var isHole = y < mask.Size.Height && x < mask.Size.Width && (byte)mask.Row(y)[x] != 0;
                icon.SetPixel(x, y, hasAlpha ? color : isHole ? 0 : color | Argb.Opaque);
            }
        }

        return icon;
    }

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
            return Add(original.Clone(), HotSpotOf(original));
        }

        var copy = Blank(size);
        using var context = new DeviceContext(new GdiBitmap(copy.Pixels.Surface));
        context.Picture(original.Pixels.Surface, copy.Bounds);
        return Add(copy, HotSpotOf(original));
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

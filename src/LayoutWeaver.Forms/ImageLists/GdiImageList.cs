using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Forms.ImageLists;

/// <summary>Pictures of one size. Each carries its own transparency, so there are no masks.</summary>
internal sealed class GdiImageList(Size size) : GdiObject
{
    private readonly List<SKBitmap> images = [];

    public Size Size => size;

    /// <summary>What is painted behind a picture, unless it is drawn as transparent.</summary>
    public ColorRef BackColor { get; set; } = CLR_NONE.AsColor();

    /// <summary>The index of the picture that each overlay, numbered from 1, stands for.</summary>
    public Dictionary<int, int> Overlays { get; } = [];

    public int Count => images.Count;

    public SKBitmap? this[int index] => images.ElementAtOrDefault(index);

    /// <summary>Adds each picture of a horizontal strip, and returns the index of the first.</summary>
    public int AddStrip(SKBitmap strip)
    {
        var first = Count;
        for (var x = 0; x + size.Width <= strip.Width; x += size.Width)
        {
            Set(-1, strip, new Rectangle(-x, 0, strip.Width, strip.Height));
        }

        return first;
    }

    /// <summary>
    /// Replaces a picture or, for -1, adds one: a source drawn at the given bounds. Returns its index.
    /// </summary>
    public int Set(int index, SKBitmap source, Rectangle? bounds = null)
    {
        if (index < -1 || index >= Count)
        {
            return -1;
        }

        var image = Surfaces.Create(size.Width, size.Height);
        using var context = new DeviceContext(new GdiBitmap(image));
        context.Picture(source, bounds ?? new Rectangle(Point.Empty, size));
        index = index < 0 ? Count : index;
        Remove(index);
        images.Insert(index, image);
        return index;
    }

    /// <summary>Removes one picture or, for -1, all of them.</summary>
    public bool Remove(int index)
    {
        var (first, count) = index < 0 ? (0, Count) : (Math.Min(index, Count), index < Count ? 1 : 0);
        images.GetRange(first, count).ForEach(image => image.Dispose());
        images.RemoveRange(first, count);
        return index < 0 || count > 0;
    }

    /// <summary>Drops the last pictures, or adds blank ones.</summary>
    public void SetCount(int count)
    {
        while (Count > count)
        {
            Remove(Count - 1);
        }

        images.AddRange(Enumerable.Range(0, count - Count).Select(_ => Surfaces.Create(size.Width, size.Height)));
    }

    /// <summary>Empties the list, and gives it another size of picture.</summary>
    public void Reset(Size newSize)
    {
        Remove(-1);
        size = newSize;
    }

    public bool CopyPicture(int from, int to, ImageListCopying manner)
    {
        if (this[from] is not { } source || this[to] is not { } target)
        {
            return false;
        }

        if (manner != ILCF_SWAP)
        {
            return Set(to, source) >= 0;
        }

        (images[from], images[to]) = (target, source);
        return true;
    }

    public GdiImageList Copy()
    {
        var copy = new GdiImageList(size) { BackColor = BackColor };
        copy.images.AddRange(images.Select(image => image.Copy()));
        return copy;
    }

    public override void Dispose()
    {
        base.Dispose();
        Remove(-1);
    }
}

using System.Drawing.Text;
using System.Runtime.InteropServices;

namespace LayoutWeaver.Drawing.Tests.Text;

/// <summary>
/// Gives each test a blank bitmap and <see cref="TestFont"/> at 20 pixels: a character is 10 wide, its box runs from
/// 2 to 8 across and from 4 to 16 down, a line is 20 high, and lines are 24 apart.
/// </summary>
public abstract class BoxFontTests
{
    private PrivateFontCollection fonts = null!;

    protected FontFamily Family { get; private set; } = null!;

    protected Font Font { get; private set; } = null!;

    protected Bitmap Bitmap { get; private set; } = null!;

    protected Graphics Graphics { get; private set; } = null!;

    protected SolidBrush Black { get; private set; } = null!;

    /// <summary>A typographic format, which adds no margins.</summary>
    protected StringFormat Format { get; private set; } = null!;

    [SetUp]
    public void Create()
    {
        fonts = Load(new TestFont());
        Family = fonts.Families[0];
        Font = new Font(Family, 20, GraphicsUnit.Pixel);
        Bitmap = new Bitmap(120, 100);
        Graphics = Graphics.FromImage(Bitmap);
        Graphics.TextRenderingHint = TextRenderingHint.AntiAlias;
        Black = new SolidBrush(Color.Black);
        Format = new StringFormat(StringFormat.GenericTypographic) { FormatFlags = 0 };
    }

    [TearDown]
    public void Release()
    {
        Format.Dispose();
        Black.Dispose();
        Graphics.Dispose();
        Bitmap.Dispose();
        Font.Dispose();
        Family.Dispose();
        fonts.Dispose();
    }

    private protected static PrivateFontCollection Load(params TestFont[] faces)
    {
        var collection = new PrivateFontCollection();
        Array.ForEach(faces, face => AddMemoryFont(collection, face.ToBytes()));
        return collection;
    }

    private protected static void AddMemoryFont(PrivateFontCollection collection, byte[] bytes)
    {
        var memory = Marshal.AllocHGlobal(bytes.Length);
        try
        {
            Marshal.Copy(bytes, 0, memory, bytes.Length);
            collection.AddMemoryFont(memory, bytes.Length);
        }
        finally
        {
            Marshal.FreeHGlobal(memory);
        }
    }

    protected static int[] PixelsOf(Bitmap bitmap) => [.. Enumerable.Range(0, bitmap.Width * bitmap.Height)
        .Select(index => bitmap.GetPixel(index % bitmap.Width, index / bitmap.Width).ToArgb())];

    /// <summary>The smallest rectangle around the pixels that are at least half covered.</summary>
    protected Rectangle Ink() => PixelsOf(Bitmap).Index()
        .Where(pixel => pixel.Item < 0)
        .Select(pixel => new Rectangle(pixel.Index % Bitmap.Width, pixel.Index / Bitmap.Width, 1, 1))
        .DefaultIfEmpty()
        .Aggregate(Rectangle.Union);
}

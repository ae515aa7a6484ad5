using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Pens;
using LayoutWeaver.Drawing.Rendering;
using SkiaSharp;
using static LayoutWeaver.Drawing.Interop.ShellIcon;
using static LayoutWeaver.Drawing.Interop.ShellIconOptions;
using static LayoutWeaver.Drawing.Interop.StockIcon;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>Plain stand-ins for the icons of the system and its shell: a shape, and a mark on it.</summary>
internal static class StockIcons
{
    public const int LargeSide = 32;
    public const int SmallSide = 16;

    private const uint White = 0xFFFFFFFF;
    private const uint Blue = 0xFF1A6FD0;
    private const uint Red = 0xFFD92C20;
    private const uint Yellow = 0xFFFFC107;
    private const uint Amber = 0xFFE09B00;
    private const uint Silver = 0xFFD5DAE0;
    private const uint Slate = 0xFF5F6B78;
    private const uint Selection = 0x800078D7;
    private const float Thin = 2;

    /// <summary>Any identifier but those of the four message icons gives the application icon.</summary>
    public static GpBitmap Draw(StockIcon id) => Draw(
        id switch
        {
            IDI_ERROR => SIID_ERROR,
            IDI_QUESTION => SIID_HELP,
            IDI_INFORMATION => SIID_INFO,
            IDI_WARNING => SIID_WARNING,
            _ => SIID_APPLICATION,
        },
        LargeSide);

    public static GpBitmap Draw(ShellIcon id, int side, ShellIconOptions options = 0)
    {
        var icon = new GpBitmap(new PixelStore(new Size(side, side), PixelFormat.Argb32));
        using var graphics = new GpGraphics(new BitmapTarget(icon));
        (graphics.State.Smoothing, graphics.State.PixelOffset) = (SmoothingMode.AntiAlias, PixelOffsetMode.Half);
        graphics.State.World = Matrix3x2.CreateScale((float)side / LargeSide);
        var design = DesignOf(id);
        Paint(graphics, design);
        if (options.HasFlag(SHGSI_SELECTED))
        {
            Paint(graphics, design with { Color = Selection, MarkColor = Selection });
        }

        if (options.HasFlag(SHGSI_LINKOVERLAY))
        {
            Paint(graphics, DesignOf(SIID_LINK));
        }

        return icon;
    }

    // Shapes and marks are SVG paths on a square of 32.
    private static Design DesignOf(ShellIcon id) => id switch
    {
        SIID_ERROR or SIID_DELETE => new(Disc(), Red, "M11 11L21 21M21 11L11 21", White),
        SIID_HELP => new(Disc(), Blue, "M16 24V24.1M12 11L14 8H19L20 12L16 16V18", White),
        SIID_INFO => new(Disc(), Blue, "M16 9V9.1M16 15V24", White),
        SIID_WARNING => new(Path("M16 1L31.5 30H.5Z"), Yellow, "M16 25.5V25.6M16 11V20", Argb.Opaque),
        SIID_DOCNOASSOC => new(Path("M6 2H20L26 8V30H6Z"), Silver, "M19 4V9H24", Slate, Thin),
        SIID_DOCASSOC or (>= SIID_AUDIOFILES and <= SIID_MIXEDFILES) =>
            DesignOf(SIID_DOCNOASSOC) with { Mark = "M11 14H21M11 19H21M11 24H17" },
        SIID_FOLDER or SIID_FOLDERBACK or SIID_FOLDERFRONT or SIID_STUFFEDFOLDER =>
            new(Path("M2 4H12L15 8H30V28H2Z"), Yellow, "M3 11H29", Amber, Thin),
        SIID_FOLDEROPEN => DesignOf(SIID_FOLDER) with { Mark = "M3 27L8 14H29" },
        SIID_ZIPFILE => DesignOf(SIID_FOLDER) with { Mark = "M20 11H24M20 15H24M20 19H24M20 23H24", MarkColor = Slate },
        (>= SIID_DRIVE525 and <= SIID_DRIVERAM) or SIID_DRIVEUNKNOWN or SIID_DRIVEDVD or SIID_DRIVEHDDVD or SIID_DRIVEBD
            or SIID_CLUSTEREDDRIVE => new(Path("M6 10H26L30 16V24H2V16Z"), Slate, "M6 20H16M26 20H26.1", Silver, Thin),
        SIID_MEDIACDAUDIO or SIID_MEDIASVCD or (>= SIID_MEDIADVD and <= SIID_MEDIACDROM)
            or (>= SIID_MEDIAAUDIODVD and <= SIID_MEDIADVDPLUSRW) or (>= SIID_MEDIAHDDVDROM and <= SIID_MEDIABDRE) =>
            new(Disc(), Silver, "M16 16V16.1", Slate, 7),
        SIID_WORLD or SIID_INTERNET or SIID_MYNETWORK =>
            new(Disc(), Blue, "M4 11H28M4 21H28M16 2Q4 16 16 30Q28 16 16 2", White, Thin),
        SIID_SERVER or SIID_SERVERSHARE => new(Path("M8 2H24V30H8Z"), Slate, "M12 7H20M12 11H20", Silver, Thin),
        SIID_PRINTER or (>= SIID_PRINTERNET and <= SIID_PRINTERFILE) =>
            new(Path("M8 3H24V11H30V24H24V29H8V24H2V11H8Z"), Slate, "M11 20H21M11 25H21M11 7H21", White, Thin),
        SIID_DESKTOPPC or SIID_MOBILEPC => new(Path("M2 4H30V23H2Z"), Blue, "M16 24V28M9 28H23", Slate, Thin),
        SIID_FIND => new(new GpPath().AddEllipse(new(2, 2, 20, 20)), Blue, "M20 20L29 29", Slate),
        SIID_LINK => new(Path("M0 18H14V32H0Z"), White, "M4 28L10 22M5 22H10V27", Blue, Thin),
        SIID_RECYCLER or SIID_RECYCLERFULL =>
            new(Path("M6 8H26L24 30H8Z"), Silver, "M4 7H28M13 3H19M13 13V25M19 13V25", Slate, Thin),
        SIID_LOCK or SIID_KEY => new(Path("M5 14H27V30H5Z"), Yellow, "M10 13Q10 3 16 3Q22 3 22 13M16 20V24", Slate),
        SIID_SHIELD => new(Path("M16 1L29 6Q29 25 16 31Q3 25 3 6Z"), Blue, "M16 6V25M8 14H24", Yellow),
        SIID_USERS => new(Path("M3 30Q3 17 16 17Q29 17 29 30Z"), Blue, "M16 9V9.1", Blue, 13),
        _ => new(Path("M2 4H30V28H2Z"), Blue, "M7 10H25", White),
    };

    private static void Paint(GpGraphics graphics, Design design)
    {
        using var brush = new GpSolidBrush(design.Color);
        using var pen = new GpPen(new GpSolidBrush(design.MarkColor), design.MarkWidth);
        (pen.Start, pen.End, pen.Join) = (new(LineCap.Round), new(LineCap.Round), LineJoin.Round);
        graphics.Fill(brush, design.Shape);
        graphics.Stroke(pen, Path(design.Mark));
    }

    private static GpPath Disc() => new GpPath().AddEllipse(new(1, 1, 30, 30));

    private static GpPath Path(string svg)
    {
        using var outline = SKPath.ParseSvgPathData(svg);
        var path = new GpPath();
        path.AddOutline(outline);
        return path;
    }

    private sealed record Design(GpPath Shape, uint Color, string Mark, uint MarkColor, float MarkWidth = 3.5f);
}

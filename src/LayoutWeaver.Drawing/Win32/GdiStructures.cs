using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Text;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>BITMAP.</summary>
internal record struct BitmapInfo(int Kind, Size Size, int Stride, short Planes, short Depth, nint Bits);

/// <summary>The start of BITMAPINFOHEADER.</summary>
internal record struct DibHeader(int Size, int Width, int Height, short Planes, short Depth, int Compression);

/// <summary>DIBSECTION.</summary>
internal record struct SectionInfo(
    BitmapInfo Bitmap, Gdi.Dib.Header Header, int RedMask = 0, int GreenMask = 0, int BlueMask = 0, nint Section = 0,
    int Offset = 0);

/// <summary>BLENDFUNCTION.</summary>
internal readonly record struct BlendFunction(byte Operation, byte Flags, byte Opacity, byte Format)
{
    private const byte AC_SRC_ALPHA = 1;

    public bool HasAlpha => Format == AC_SRC_ALPHA;
}

/// <summary>LOGPEN.</summary>
internal record struct PenInfo(PenStyle Style, Point Width, ColorRef Color);

/// <summary>LOGBRUSH.</summary>
internal record struct BrushInfo(BrushStyle Style, ColorRef Color, nint Pattern);

/// <summary>RGNDATAHEADER.</summary>
internal record struct RegionHeader(int Size, int Kind, int Count, int Bytes, Rect Bounds);

/// <summary>The start of DRAWTEXTPARAMS.</summary>
internal record struct TextMargins(int Size, int TabLength, int Left, int Right);

/// <summary>NONCLIENTMETRICSW.</summary>
internal record struct NonClientMetrics(
    int Size,
    int Border,
    Size ScrollBar,
    Size CaptionButton,
    LogFont CaptionFont,
    Size SmallCaptionButton,
    LogFont SmallCaptionFont,
    Size MenuButton,
    LogFont MenuFont,
    LogFont StatusFont,
    LogFont MessageFont,
    int PaddedBorder);

/// <summary>TEXTMETRICW.</summary>
internal record struct TextMetrics(
    int Height,
    int Ascent,
    int Descent,
    int InternalLeading,
    int ExternalLeading,
    int AverageWidth,
    int GreatestWidth,
    int Weight,
    int Overhang,
    Size Resolution,
    int CharacterRange,
    int SpecialCharacters,
    byte Italic,
    byte Underlined,
    byte StruckOut,
    FontPitch Pitch,
    byte CharacterSet);

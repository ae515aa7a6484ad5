using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>The unit of rich text: a twentieth of a point.</summary>
internal static class Twips
{
    public const int PerInch = 1440, PerHalfPoint = 10;

    /// <summary>No length in a format may pass this, so that no sum of them overflows.</summary>
    public const int Longest = 1_000_000;

    public static int ToPixels(int twips, float zoom) => (int)MathF.Round(zoom * twips * Display.Dpi / PerInch);
}

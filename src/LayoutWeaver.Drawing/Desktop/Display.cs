using System.Globalization;

namespace LayoutWeaver.Drawing.Desktop;

/// <summary>The one monitor: 1920 by 1080 at 96 DPI, and larger in proportion at a higher density.</summary>
internal static class Display
{
    public const int StandardDpi = 96;
    public const int GreatestDpi = 480;
    private const string DpiVariable = "LAYOUTWEAVER_DPI";
    private const int Width = 1920, Height = 1080, TaskbarHeight = 40;

    private static readonly object Gate = new();
    private static int chosenDpi;
    private static volatile int dpiInUse;

    /// <summary>The density. Reading it fixes it, because Windows Forms caches what it derives from it.</summary>
    public static int Dpi
    {
        get
        {
            if (dpiInUse == 0)
            {
                lock (Gate)
                {
                    dpiInUse = ChosenDpi;
                }
            }

            return dpiInUse;
        }
    }

    public static int ChosenDpi
    {
        get => chosenDpi != 0 ? chosenDpi : DpiFromEnvironment();
        set
        {
            lock (Gate)
            {
                if (dpiInUse != 0 && dpiInUse != value)
                {
                    throw new InvalidOperationException(
                        $"The DPI cannot change to {value}: Windows Forms has already started at {dpiInUse}, and " +
                        $"keeps one system DPI for the life of the process. Set it before the first control or " +
                        $"font is created, or run with the environment variable {DpiVariable}={value}.");
                }

                chosenDpi = value;
            }
        }
    }

    public static Rectangle Bounds => new(0, 0, Scale(Width), Scale(Height));

    /// <summary>The monitor less a taskbar.</summary>
    public static Rectangle WorkArea => Bounds with { Height = Scale(Height - TaskbarHeight) };

    /// <summary>The width of a thin line, which stays whole so that it stays sharp.</summary>
    public static int Hairline => Dpi / StandardDpi;

    public static int Scale(int length) => Scale(length, Dpi);

    public static int Scale(int length, int dpi) => ((length * dpi) + (StandardDpi / 2)) / StandardDpi;

    private static int DpiFromEnvironment() => Environment.GetEnvironmentVariable(DpiVariable) switch
    {
        null or "" => StandardDpi,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out var dpi)
            && dpi is >= StandardDpi and <= GreatestDpi => dpi,
        var text => throw new InvalidOperationException(
            $"{DpiVariable} is '{text}', but must be a whole number from {StandardDpi} to {GreatestDpi}."),
    };
}

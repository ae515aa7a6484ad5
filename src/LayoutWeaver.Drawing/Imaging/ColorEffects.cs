using System.Numerics;
using System.Runtime.InteropServices;
using SkiaSharp;
using Tone = System.Func<float, float>;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>
/// The effects that change each colour on its own. Each takes its structure of parameters. GDI+ documents their ranges
/// and directions but not their curves, which here map a channel from 0 to 1.
/// </summary>
internal static class ColorEffects
{
    private static readonly Tone Unchanged = value => value;

    private enum Adjustment
    {
        Exposure,
        Density,
        Contrast,
        Highlight,
        Shadow,
        Midtone,
        WhiteSaturation,
        BlackSaturation,
    }

    private enum Channel
    {
        All,
        Red,
        Green,
        Blue,
    }

    public static Func<uint, uint> Matrix(byte[] parameters) =>
        new ColorMatrix(MemoryMarshal.Cast<byte, float>(parameters)).Apply;

    public static Func<uint, uint> LookupTable(byte[] tables) => color =>
    {
        var (a, r, g, b) = Argb.Channels(color);
        return Argb.Of(tables[768 + a], tables[512 + r], tables[256 + g], tables[b]);
    };

    public static Func<uint, uint> BrightnessContrast(byte[] parameters)
    {
        var (brighter, contrast) = (Shift(Number(parameters, 0, -255, 255)), Contrast(Percent(parameters, 1)));
        return OnEveryChannel(value => contrast(brighter(value)));
    }

    public static Func<uint, uint> Levels(byte[] parameters)
    {
        var stretch = Stretch(Number(parameters, 2, 0, 100) / 100f, Number(parameters, 0, 0, 100) / 100f);
        var midtone = Midtone(Percent(parameters, 1));
        return OnEveryChannel(value => midtone(stretch(value)));
    }

    public static Func<uint, uint> Balance(byte[] parameters) =>
        OnChannels(Gain(Percent(parameters, 0)), Gain(Percent(parameters, 1)), Gain(Percent(parameters, 2)));

    /// <summary>Moves a colour towards the hue, or away from it, at the same brightness.</summary>
    public static Func<uint, uint> Tint(byte[] parameters)
    {
        var hue = (uint)SKColor.FromHsv((Number(parameters, 0, -180, 180) + 360) % 360, 100, 100);
        var cast = ((Argb.ToVector(hue) - new Vector4(Argb.Brightness(hue))) * Percent(parameters, 1)) with { W = 0 };
        return color => Argb.FromVector(Argb.ToVector(color) + (cast * (Argb.Brightness(color) / 255f)));
    }

    public static Func<uint, uint> Curve(byte[] parameters)
    {
        var tone = (Adjustment)BitConverter.ToInt32(parameters) switch
        {
            Adjustment.Exposure or Adjustment.Density => Shift(Number(parameters, 2, -256, 256)),
            Adjustment.Contrast => Contrast(Percent(parameters, 2)),
            Adjustment.Highlight => Swell(0.5f, Percent(parameters, 2)),
            Adjustment.Shadow => Swell(0, Percent(parameters, 2)),
            Adjustment.Midtone => Midtone(Percent(parameters, 2)),
            Adjustment.WhiteSaturation => Stretch(0, Number(parameters, 2, 1, 255) / 255f),
            Adjustment.BlackSaturation => Stretch(Number(parameters, 2, 0, 254) / 255f, 1),
            _ => throw new StatusException(Status.InvalidParameter),
        };
        var chosen = (Channel)Number(parameters, 1, (int)Channel.All, (int)Channel.Blue);
        return OnChannels(For(Channel.Red), For(Channel.Green), For(Channel.Blue));

        Tone For(Channel channel) => chosen == Channel.All || chosen == channel ? tone : Unchanged;
    }

    private static int Number(byte[] parameters, int index, int least, int most)
    {
        var value = BitConverter.ToInt32(parameters, index * sizeof(int));
        Require.That(value >= least && value <= most);
        return value;
    }

    private static float Percent(byte[] parameters, int index) => Number(parameters, index, -100, 100) / 100f;

    private static Tone Shift(int levels) => value => value + (levels / 255f);

    private static Tone Gain(float amount) => value => value * (1 + amount);

    private static Tone Midtone(float amount) => value => MathF.Pow(value, MathF.Pow(3, -amount));

    /// <summary>From flat gray at -1 to a threshold at 1.</summary>
    private static Tone Contrast(float amount) => amount < 0
        ? value => 0.5f + ((value - 0.5f) * (1 + amount))
        : Stretch(amount / 2, 1 - (amount / 2));

    private static Tone Stretch(float black, float white) =>
        value => Math.Clamp((value - black) / Math.Max(white - black, float.Epsilon), 0, 1);

    /// <summary>Bends the half of the range that starts there, as far as keeps the values in order.</summary>
    private static Tone Swell(float start, float amount) =>
        value => value + (amount * Math.Max(MathF.Sin((value - start) * MathF.Tau), 0) / MathF.Tau);

    private static Func<uint, uint> OnEveryChannel(Tone tone) => OnChannels(tone, tone, tone);

    private static Func<uint, uint> OnChannels(Tone red, Tone green, Tone blue) =>
        LookupTable([.. new[] { blue, green, red, Unchanged }.SelectMany(Tabulate)]);

    private static IEnumerable<byte> Tabulate(Tone tone) =>
        Enumerable.Range(0, 256).Select(value => (byte)MathF.Round(Math.Clamp(tone(value / 255f), 0, 1) * 255));
}

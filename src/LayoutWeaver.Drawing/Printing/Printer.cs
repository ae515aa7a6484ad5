using System.Runtime.InteropServices;
using static LayoutWeaver.Drawing.Printing.PrinterCapability;

namespace LayoutWeaver.Drawing.Printing;

/// <summary>The one printer, which writes PDF files and can print to the very edge of its paper.</summary>
internal static class Printer
{
    public const string Name = "Microsoft Print to PDF";
    public const string Driver = "winspool";
    public const string Port = "PORTPROMPT:";
    public const short Dpi = 600;

    private const int PaperNameLength = 64, BinNameLength = 24;
    private const int LandscapeAngle = 90;

    public static bool IsNamed(string name) => name.Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The answer of DeviceCapabilities, and the items that it counts, if it is a count.</summary>
    public static (int Answer, byte[] Items) Describe(PrinterCapability capability) => capability switch
    {
        DC_PAPERS => List(Paper.All.Select(paper => paper.Kind)),
        DC_PAPERSIZE => List(Paper.All.Select(paper => new Size(paper.Width, paper.Length))),
        DC_PAPERNAMES => Names(Paper.All.Select(paper => paper.Name), PaperNameLength),
        DC_BINS => List([DeviceMode.DMBIN_FORMSOURCE]),
        DC_BINNAMES => Names(["Automatically Select"], BinNameLength),
        DC_ENUMRESOLUTIONS => List([new Size(Dpi, Dpi)]),
        DC_FIELDS => ((int)DeviceMode.Default.Fields, []),
        DC_SIZE => (DeviceMode.ByteCount, []),
        DC_ORIENTATION => (LandscapeAngle, []),
        DC_COPIES or DC_COLORDEVICE => (1, []),
        DC_DUPLEX or DC_COLLATE or DC_STAPLE or DC_EXTRA => (0, []),
        _ => throw new NotSupportedException($"DeviceCapabilities does not support the capability {capability}."),
    };

    private static (int, byte[]) List<T>(IEnumerable<T> items)
        where T : unmanaged
    {
        T[] all = [.. items];
        return (all.Length, MemoryMarshal.AsBytes<T>(all).ToArray());
    }

    private static (int, byte[]) Names(IEnumerable<string> names, int length)
    {
        var (characters, bytes) = List(names.SelectMany(name => name.PadRight(length, '\0')));
        return (characters / length, bytes);
    }
}

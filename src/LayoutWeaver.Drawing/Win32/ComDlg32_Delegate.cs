using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Printing;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>
/// Stands in for comdlg32.dll, as far as System.Drawing asks the print dialog for the default printer.
/// </summary>
internal static unsafe class ComDlg32_Delegate
{
    private const int PD_RETURNDC = 0x100, PD_RETURNIC = 0x200, PD_RETURNDEFAULT = 0x400;
    private const char DN_DEFAULTPRN = (char)1;
    private const int S_OK = 0;

    public static bool PrintDlgW(PrintDialog* dialog) => PrintDlgExW(dialog) == S_OK;

    public static int PrintDlgExW(PrintDialog* dialog)
    {
        if ((dialog->Flags & PD_RETURNDEFAULT) == 0)
        {
            throw new NotSupportedException("PrintDlg and PrintDlgEx name the default printer, but show no dialog.");
        }

        var wantsContext = (dialog->Flags & (PD_RETURNDC | PD_RETURNIC)) != 0;
        *dialog = *dialog with
        {
            DeviceMode = GlobalMemory.Allocate(MemoryMarshal.AsBytes([DeviceMode.Default])),
            DeviceNames = GlobalMemory.Allocate(MemoryMarshal.AsBytes(DeviceNames().AsSpan())),
            Context = wantsContext ? DeviceContext.On(new PrinterTarget(DeviceMode.Default)).Handle : 0,
        };
        return S_OK;
    }

    /// <summary>
    /// DEVNAMES: where each of three names starts, a flag, and then the names, all counted in characters.
    /// </summary>
    private static string DeviceNames()
    {
        const int Driver = 4;
        var device = Driver + Printer.Driver.Length + 1;
        var port = device + Printer.Name.Length + 1;
        return $"{(char)Driver}{(char)device}{(char)port}{DN_DEFAULTPRN}"
            + $"{Printer.Driver}\0{Printer.Name}\0{Printer.Port}\0";
    }

    /// <summary>The fields that PRINTDLG and PRINTDLGEX both start with.</summary>
    internal readonly record struct PrintDialog(
        int Size, nint Owner, nint DeviceMode, nint DeviceNames, nint Context, int Flags, int MoreFields);
}

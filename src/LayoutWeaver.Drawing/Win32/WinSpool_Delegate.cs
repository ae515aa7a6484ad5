using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Printing;
using static LayoutWeaver.Drawing.Interop.SystemError;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>Stands in for winspool.drv: the list of printers, and their settings.</summary>
internal static unsafe class WinSpool_Delegate
{
    private const int PRINTER_ENUM_LOCAL = 0x2;
    private const int PRINTER_ATTRIBUTE_LOCAL = 0x40;
    private const int DM_OUT_BUFFER = 2, DM_IN_PROMPT = 4, DM_IN_BUFFER = 8;
    private const int IDOK = 1;

    public static bool EnumPrintersW(
        int flags, char* server, int level, byte* buffer, uint size, int* needed, int* count)
    {
        if (level != 4)
        {
            throw new NotSupportedException($"EnumPrinters supports level 4, and not level {level}.");
        }

        var isListed = (flags & PRINTER_ENUM_LOCAL) != 0;
        (*needed, *count) = (isListed ? sizeof(PrinterInfo4) + ((Printer.Name.Length + 1) * sizeof(char)) : 0, 0);
        if (!isListed || buffer == null || size < *needed)
        {
            return !isListed || ERROR_INSUFFICIENT_BUFFER.Fail<bool>();
        }

        var name = (nint)(buffer + sizeof(PrinterInfo4));
        Memory.WriteText(name, Printer.Name.Length + 1, Printer.Name);
        *(PrinterInfo4*)buffer = new(name, ServerName: 0, PRINTER_ATTRIBUTE_LOCAL);
        *count = 1;
        return true;
    }

    public static bool GetDefaultPrinterW(nint buffer, int* capacity)
    {
        (var room, *capacity) = (*capacity, Printer.Name.Length + 1);
        return buffer == 0 || room < *capacity
            ? ERROR_INSUFFICIENT_BUFFER.Fail<bool>()
            : Memory.WriteText(buffer, room, Printer.Name) > 0;
    }

    public static int DeviceCapabilitiesW(char* printer, char* port, short capability, byte* output, nint mode)
    {
        if (IsUnknown(printer))
        {
            return -1;
        }

        var (answer, items) = Printer.Describe((PrinterCapability)capability);
        items.AsSpan().TryCopyTo(output == null ? [] : new Span<byte>(output, items.Length));
        return answer;
    }

    public static int DocumentPropertiesW(
        nint window, nint opened, char* printer, DeviceMode* output, DeviceMode* input, int flags)
    {
        if ((flags & DM_IN_PROMPT) != 0)
        {
            throw new NotSupportedException("DocumentProperties cannot show a printer's dialog.");
        }

        if (IsUnknown(printer))
        {
            return -1;
        }

        if ((flags & DM_OUT_BUFFER) != 0 && output != null)
        {
            *output = DeviceMode.Merge((flags & DM_IN_BUFFER) != 0 ? input : null);
        }

        return flags == 0 ? DeviceMode.ByteCount : IDOK;
    }

    internal static bool IsUnknown(char* printer) =>
        !(Printer.IsNamed(new string(printer)) || ERROR_INVALID_PRINTER_NAME.Fail<bool>());

    /// <summary>PRINTER_INFO_4.</summary>
    private readonly record struct PrinterInfo4(nint PrinterName, nint ServerName, int Attributes);
}

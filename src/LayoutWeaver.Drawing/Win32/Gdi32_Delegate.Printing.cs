using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Printing;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class Gdi32_Delegate
{
    private const int SP_ERROR = -1;

    public static nint ResetDCW(nint context, DeviceMode* mode)
    {
        PrinterOf(context)?.Mode = DeviceMode.Merge(mode);
        return PrinterOf(context) is null ? 0 : context;
    }

    public static int StartDocW(nint context, DocumentInfo* info) => Spool(context, needsJob: false, printer =>
        printer.Job = new string((char*)info->Output) is not ("" or Printer.Port or "FILE:") and var path
            ? new PdfJob(path, new string((char*)info->Name))
            : throw new InvalidOperationException(
                $"\"{Printer.Name}\" cannot ask for a file name here. "
                + "Set PrinterSettings.PrintToFile to true, and PrinterSettings.PrintFileName to the PDF to write."));

    public static int StartPage(nint context) =>
        Spool(context, needsJob: true, printer => printer.Job!.StartPage(printer.Mode.PageInches));

    public static int EndPage(nint context) => Spool(context, needsJob: true, printer => printer.Job!.EndPage());

    public static int EndDoc(nint context) => Spool(context, needsJob: true, printer =>
    {
        using (printer)
        {
            printer.Job!.Complete();
        }
    });

    public static int AbortDoc(nint context) => Spool(context, needsJob: false, printer => printer.Job = null);

    /// <summary>Zero says that the device has no such escape, and no device here has any.</summary>
    public static int ExtEscape(nint context, int escape, int inputSize, nint input, int outputSize, nint output) => 0;

    private static nint CreatePrinterContext(char* printer, nint mode) => WinSpool_Delegate.IsUnknown(printer)
        ? 0
        : DeviceContext.On(new PrinterTarget(DeviceMode.Merge((DeviceMode*)mode))).Handle;

    private static PrinterTarget? PrinterOf(nint context) =>
        (GdiObject.Find(context) as DeviceContext)?.Surface as PrinterTarget;

    private static int Spool(nint context, bool needsJob, Action<PrinterTarget> step)
    {
        var printer = PrinterOf(context);
        if (printer is null || (needsJob && printer.Job is null))
        {
            (printer is null ? SystemError.ERROR_INVALID_HANDLE : SystemError.ERROR_SPL_NO_STARTDOC).Fail<int>();
            return SP_ERROR;
        }

        step(printer);
        return 1;
    }

    /// <summary>The start of DOCINFOW.</summary>
    internal readonly record struct DocumentInfo(int Size, nint Name, nint Output);
}

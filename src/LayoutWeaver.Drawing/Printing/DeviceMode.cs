using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static LayoutWeaver.Drawing.Printing.DeviceModeFields;

namespace LayoutWeaver.Drawing.Printing;

/// <summary>DEVMODEW: the settings of a page. The fields that only a display has are left as room at the end.</summary>
[StructLayout(LayoutKind.Sequential, Size = ByteCount)]
internal struct DeviceMode
{
    public const short ByteCount = 220;
    public const short DMBIN_FORMSOURCE = 15;

    private const short DM_SPECVERSION = 0x401;
    private const short DMORIENT_PORTRAIT = 1, DMORIENT_LANDSCAPE = 2;
    private const short DMCOLOR_MONOCHROME = 1, DMCOLOR_COLOR = 2;

    public Name DeviceName;
    public short SpecVersion;
    public short DriverVersion;
    public short StructureSize;
    public short DriverExtra;
    public DeviceModeFields Fields;
    public short Orientation;
    public short PaperSize;
    public short PaperLength;
    public short PaperWidth;
    public short Scale;
    public short Copies;
    public short DefaultSource;
    public short PrintQuality;
    public short Color;
    public short Duplex;
    public short YResolution;
    public short TrueTypeOption;
    public short Collate;

    public static DeviceMode Default
    {
        get
        {
            const short DMDUP_SIMPLEX = 1;
            var mode = new DeviceMode
            {
                SpecVersion = DM_SPECVERSION,
                StructureSize = ByteCount,
                Fields = Enum.GetValues<DeviceModeFields>().Aggregate((all, each) => all | each),
                Orientation = DMORIENT_PORTRAIT,
                Scale = 100,
                Copies = 1,
                DefaultSource = DMBIN_FORMSOURCE,
                PrintQuality = Printer.Dpi,
                Color = DMCOLOR_COLOR,
                Duplex = DMDUP_SIMPLEX,
                YResolution = Printer.Dpi,
            };
            Printer.Name.CopyTo(MemoryMarshal.Cast<ushort, char>((Span<ushort>)mode.DeviceName));
            mode.Use(Paper.Letter);
            return mode;
        }
    }

    public readonly bool IsMonochrome => Color == DMCOLOR_MONOCHROME;

    /// <summary>As it is read: wider than high in landscape.</summary>
    public readonly SizeF PageInches =>
        (Orientation == DMORIENT_LANDSCAPE ? new SizeF(PaperLength, PaperWidth) : new(PaperWidth, PaperLength))
        / Paper.UnitsPerInch;

    /// <summary>The defaults, with those of the caller's wishes that the printer can meet.</summary>
    public static unsafe DeviceMode Merge(DeviceMode* wishes)
    {
        var mode = Default;
        var fields = wishes == null ? 0 : wishes->Fields;
        mode.Orientation = fields.HasFlag(DM_ORIENTATION) ? wishes->Orientation : mode.Orientation;
        mode.Copies = fields.HasFlag(DM_COPIES) ? wishes->Copies : mode.Copies;
        mode.Color = fields.HasFlag(DM_COLOR) ? wishes->Color : mode.Color;
        mode.Collate = fields.HasFlag(DM_COLLATE) ? wishes->Collate : mode.Collate;
        var kind = fields.HasFlag(DM_PAPERSIZE) ? wishes->PaperSize : default;
        if (Paper.All.FirstOrDefault(paper => paper.Kind == kind) is { } known)
        {
            mode.Use(known);
        }
        else if (fields.HasFlag(DM_PAPERWIDTH | DM_PAPERLENGTH) && wishes->PaperWidth > 0 && wishes->PaperLength > 0)
        {
            mode.Use(new(kind, "", wishes->PaperWidth, wishes->PaperLength));
        }

        return mode;
    }

    private void Use(Paper paper) => (PaperSize, PaperWidth, PaperLength) = (paper.Kind, paper.Width, paper.Length);

    [InlineArray(32)]
    internal struct Name
    {
        private ushort first;
    }
}

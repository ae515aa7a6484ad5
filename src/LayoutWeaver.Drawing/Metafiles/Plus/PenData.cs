namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>The optional parts of an EMF+ pen, in the order in which they are stored.</summary>
[Flags]
internal enum PenData
{
    Transform = 0x1,
    StartCap = 0x2,
    EndCap = 0x4,
    Join = 0x8,
    MiterLimit = 0x10,
    LineStyle = 0x20,
    DashedLineCap = 0x40,
    DashedLineOffset = 0x80,
    DashedLine = 0x100,
    NonCenter = 0x200,
    CompoundLine = 0x400,
    CustomStartCap = 0x800,
    CustomEndCap = 0x1000,
}

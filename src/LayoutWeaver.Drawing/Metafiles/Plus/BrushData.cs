namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>The optional parts of an EMF+ brush.</summary>
[Flags]
internal enum BrushData
{
    Path = 0x1,
    Transform = 0x2,
    PresetColors = 0x4,
    BlendFactorsH = 0x8,
    BlendFactorsV = 0x10,
    FocusScales = 0x40,
    IsGammaCorrected = 0x80,
}

namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>How the codes and the positions of EmfPlusDrawDriverString are meant.</summary>
[Flags]
internal enum DriverStringOptions
{
    CmapLookup = 0x1,
    Vertical = 0x2,
    RealizedAdvance = 0x4,
}

namespace LayoutWeaver.Drawing.Metafiles.Records;

/// <summary>The last three are also the values of EmfType.</summary>
internal enum MetafileType
{
    Wmf = 1,
    WmfPlaceable,
    Emf,
    EmfPlusOnly,
    EmfPlusDual,
}

namespace LayoutWeaver.Drawing.Interop;

/// <summary>What the functions that make or measure a region return.</summary>
internal enum RegionComplexity
{
    ERROR = 0,
    NULLREGION = 1,
    SIMPLEREGION = 2,
    COMPLEXREGION = 3,
}

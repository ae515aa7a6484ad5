namespace LayoutWeaver.Drawing.Interop;

/// <summary>The modes of SetPolyFillMode.</summary>
internal enum PolygonFillMode
{
    ALTERNATE = 1,
    WINDING = 2,
}

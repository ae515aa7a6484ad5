namespace LayoutWeaver.Drawing.Interop;

/// <summary>The modes of SetMapMode.</summary>
internal enum MappingMode
{
    MM_TEXT = 1,
}

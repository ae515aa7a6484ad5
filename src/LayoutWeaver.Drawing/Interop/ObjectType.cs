namespace LayoutWeaver.Drawing.Interop;

/// <summary>The kinds of GDI object, for GetObjectType and GetCurrentObject.</summary>
internal enum ObjectType
{
    OBJ_PEN = 1,
    OBJ_BRUSH = 2,
    OBJ_DC = 3,
    OBJ_PAL = 5,
    OBJ_FONT = 6,
    OBJ_BITMAP = 7,
    OBJ_REGION = 8,
    OBJ_METAFILE = 9,
    OBJ_MEMDC = 10,
    OBJ_ENHMETADC = 12,
    OBJ_ENHMETAFILE = 13,
}

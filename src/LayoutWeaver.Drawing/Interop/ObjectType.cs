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
    OBJ_MEMDC = 10,
}

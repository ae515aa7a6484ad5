namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>The kinds of object in the table of an EMF+ file.</summary>
internal enum PlusObjectType
{
    Brush = 1,
    Pen,
    Path,
    Region,
    Image,
    Font,
    StringFormat,
    ImageAttributes,
}

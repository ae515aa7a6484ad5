namespace LayoutWeaver.Drawing.Imaging;

internal enum PropertyType : ushort
{
    Byte = 1,
    Ascii = 2,
    UInt16 = 3,
    UInt32 = 4,
    Rational = 5,
    Undefined = 7,
    Int16 = 8,
    Int32 = 9,
    SignedRational = 10,
    Directory = 13,
}

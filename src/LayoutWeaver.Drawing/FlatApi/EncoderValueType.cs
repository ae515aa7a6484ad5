namespace LayoutWeaver.Drawing.FlatApi;

internal enum EncoderValueType
{
    Short = 3,
    Long = 4,
    LongRange = 6,
}

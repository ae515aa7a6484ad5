namespace LayoutWeaver.Drawing.Interop;

/// <summary>The modes of SetROP2.</summary>
internal enum MixMode
{
    R2_COPYPEN = 13,
}

namespace LayoutWeaver.Forms.Win32;

/// <summary>The rings that DrawEdge draws.</summary>
[Flags]
internal enum Bevels
{
    BDR_RAISEDOUTER = 0x1,
    BDR_SUNKENOUTER = 0x2,
    BDR_RAISEDINNER = 0x4,
    BDR_SUNKENINNER = 0x8,
}

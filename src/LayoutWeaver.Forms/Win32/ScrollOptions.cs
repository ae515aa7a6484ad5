namespace LayoutWeaver.Forms.Win32;

/// <summary>The flags of ScrollWindowEx.</summary>
[Flags]
internal enum ScrollOptions
{
    SW_SCROLLCHILDREN = 0x1,
}

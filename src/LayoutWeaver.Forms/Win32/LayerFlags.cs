namespace LayoutWeaver.Forms.Win32;

/// <summary>The flags of SetLayeredWindowAttributes, which UpdateLayeredWindow shares.</summary>
[Flags]
internal enum LayerFlags
{
    LWA_COLORKEY = 0x1,
    LWA_ALPHA = 0x2,
}

namespace LayoutWeaver.Forms.Win32;

/// <summary>The high word of the second parameter of a key message.</summary>
[Flags]
internal enum KeystrokeFlags
{
    KF_ALTDOWN = 0x2000,
}

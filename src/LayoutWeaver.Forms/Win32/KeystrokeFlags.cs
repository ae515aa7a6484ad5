namespace LayoutWeaver.Forms.Win32;

/// <summary>The high word of the second parameter of a key message.</summary>
[Flags]
internal enum KeystrokeFlags
{
    KF_EXTENDED = 0x100,
    KF_ALTDOWN = 0x2000,
    KF_REPEAT = 0x4000,
    KF_UP = 0x8000,
}

namespace LayoutWeaver.Drawing.Interop;

/// <summary>The pitch of a TEXTMETRIC. Despite its name, the first marks a variable pitch.</summary>
[Flags]
internal enum FontPitch : byte
{
    TMPF_FIXED_PITCH = 0x1,
    TMPF_VECTOR = 0x2,
    TMPF_TRUETYPE = 0x4,
}

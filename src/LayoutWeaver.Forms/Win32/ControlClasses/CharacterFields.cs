namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The fields of a character format, other than its effects.</summary>
[Flags]
internal enum CharacterFields
{
    CFM_BACKCOLOR = 0x400_0000,
    CFM_CHARSET = 0x800_0000,
    CFM_OFFSET = 0x1000_0000,
    CFM_FACE = 0x2000_0000,
    CFM_COLOR = 0x4000_0000,
    CFM_SIZE = int.MinValue,
}

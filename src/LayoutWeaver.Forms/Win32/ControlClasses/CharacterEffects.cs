namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The effects of a character format. Each is also its own bit in the mask.</summary>
[Flags]
internal enum CharacterEffects
{
    CFE_BOLD = 0x1,
    CFE_ITALIC = 0x2,
    CFE_UNDERLINE = 0x4,
    CFE_STRIKEOUT = 0x8,
    CFE_PROTECTED = 0x10,
    CFE_LINK = 0x20,
    CFE_HIDDEN = 0x100,
    CFE_SUBSCRIPT = 0x1_0000,
    CFE_SUPERSCRIPT = 0x2_0000,
    CFE_AUTOBACKCOLOR = 0x400_0000,
    CFE_AUTOCOLOR = 0x4000_0000,
}

namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The fields of a paragraph format.</summary>
[Flags]
internal enum ParagraphFields
{
    PFM_STARTINDENT = 0x1,
    PFM_RIGHTINDENT = 0x2,
    PFM_OFFSET = 0x4,
    PFM_ALIGNMENT = 0x8,
    PFM_TABSTOPS = 0x10,
    PFM_NUMBERING = 0x20,
    PFM_SPACEBEFORE = 0x40,
    PFM_SPACEAFTER = 0x80,
    PFM_OFFSETINDENT = int.MinValue,
}

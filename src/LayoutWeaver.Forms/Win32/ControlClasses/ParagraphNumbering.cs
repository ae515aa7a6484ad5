namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What marks a paragraph as an item of a list.</summary>
internal enum ParagraphNumbering : short
{
    PFN_BULLET = 1,
    PFN_ARABIC = 2,
    PFN_LCLETTER = 3,
    PFN_UCLETTER = 4,
    PFN_LCROMAN = 5,
    PFN_UCROMAN = 6,
}

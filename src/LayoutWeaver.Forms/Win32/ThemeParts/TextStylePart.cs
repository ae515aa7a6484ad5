namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the TEXTSTYLE class, which have fonts and colours but no look.</summary>
internal enum TextStylePart
{
    TEXT_MAININSTRUCTION = 1,
    TEXT_INSTRUCTION = 2,
    TEXT_BODYTITLE = 3,
    TEXT_BODYTEXT = 4,
    TEXT_SECONDARYTEXT = 5,
    TEXT_HYPERLINKTEXT = 6,
    TEXT_EXPANDED = 7,
    TEXT_LABEL = 8,
    TEXT_CONTROLLABEL = 9,
}

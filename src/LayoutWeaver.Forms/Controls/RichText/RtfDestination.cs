namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>What the content of an RTF group is for.</summary>
internal enum RtfDestination
{
    Text,
    Nowhere,
    Fonts,
    Colors,
    Numbering,
    Instruction,
    Picture,
}

namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>How the lines of a paragraph are aligned.</summary>
internal enum ParagraphAlignment : short
{
    PFA_LEFT = 1,
    PFA_RIGHT = 2,
    PFA_CENTER = 3,
    PFA_JUSTIFY = 4,
}

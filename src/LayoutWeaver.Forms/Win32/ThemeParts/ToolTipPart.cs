namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the TOOLTIP class.</summary>
internal enum ToolTipPart
{
    TTP_STANDARD = 1,
    TTP_STANDARDTITLE = 2,
    TTP_BALLOON = 3,
    TTP_BALLOONTITLE = 4,
}

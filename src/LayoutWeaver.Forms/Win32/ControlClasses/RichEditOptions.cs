namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The options of a rich edit control.</summary>
[Flags]
internal enum RichEditOptions
{
    ECO_AUTOWORDSELECTION = 0x1,
    ECO_AUTOVSCROLL = 0x40,
    ECO_AUTOHSCROLL = 0x80,
    ECO_NOHIDESEL = 0x100,
    ECO_READONLY = 0x800,
    ECO_SELECTIONBAR = 0x100_0000,
}

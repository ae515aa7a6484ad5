namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles that a rich edit control adds to those of an edit control.</summary>
[Flags]
internal enum RichEditStyles
{
    ES_DISABLENOSCROLL = 0x2000,
}

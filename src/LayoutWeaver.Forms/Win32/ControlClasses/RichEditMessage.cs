namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a rich edit control, beyond those of an edit control.</summary>
internal enum RichEditMessage
{
    EM_EXGETSEL = 0x434,
    EM_EXLIMITTEXT = 0x435,
    EM_EXLINEFROMCHAR = 0x436,
    EM_EXSETSEL = 0x437,
    EM_FINDTEXT = 0x438,
    EM_SELECTIONTYPE = 0x442,
    EM_SETCHARFORMAT = 0x444,
    EM_SETPARAFORMAT = 0x447,
    EM_STREAMIN = 0x449,
    EM_STREAMOUT = 0x44A,
    EM_GETTEXTRANGE = 0x44B,
    EM_GETTEXTEX = 0x45E,
    EM_GETTEXTLENGTHEX = 0x45F,
}

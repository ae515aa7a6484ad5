namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a combo box.</summary>
internal enum ComboBoxMessage
{
    CB_GETEDITSEL = 0x140,
    CB_LIMITTEXT = 0x141,
    CB_SETEDITSEL = 0x142,
    CB_ADDSTRING = 0x143,
    CB_DELETESTRING = 0x144,
    CB_GETCOUNT = 0x146,
    CB_GETCURSEL = 0x147,
    CB_GETLBTEXT = 0x148,
    CB_GETLBTEXTLEN = 0x149,
    CB_INSERTSTRING = 0x14A,
    CB_RESETCONTENT = 0x14B,
    CB_SETCURSEL = 0x14E,
    CB_SHOWDROPDOWN = 0x14F,
    CB_SETITEMHEIGHT = 0x153,
    CB_GETITEMHEIGHT = 0x154,
    CB_GETDROPPEDSTATE = 0x157,
}

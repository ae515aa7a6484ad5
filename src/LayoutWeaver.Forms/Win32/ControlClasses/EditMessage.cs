namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of an edit control.</summary>
internal enum EditMessage
{
    EM_GETSEL = 0xB0,
    EM_SETSEL = 0xB1,
    EM_LINESCROLL = 0xB6,
    EM_SCROLLCARET = 0xB7,
    EM_GETMODIFY = 0xB8,
    EM_SETMODIFY = 0xB9,
    EM_GETLINECOUNT = 0xBA,
    EM_LINEINDEX = 0xBB,
    EM_REPLACESEL = 0xC2,
    EM_LIMITTEXT = 0xC5,
    EM_CANUNDO = 0xC6,
    EM_UNDO = 0xC7,
    EM_LINEFROMCHAR = 0xC9,
    EM_SETPASSWORDCHAR = 0xCC,
    EM_EMPTYUNDOBUFFER = 0xCD,
    EM_GETFIRSTVISIBLELINE = 0xCE,
    EM_SETREADONLY = 0xCF,
    EM_GETPASSWORDCHAR = 0xD2,
    EM_SETMARGINS = 0xD3,
    EM_POSFROMCHAR = 0xD6,
    EM_CHARFROMPOS = 0xD7,
}

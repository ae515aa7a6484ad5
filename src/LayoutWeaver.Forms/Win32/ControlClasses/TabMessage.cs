namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a tab control.</summary>
internal enum TabMessage
{
    TCM_SETIMAGELIST = 0x1303,
    TCM_GETITEMCOUNT = 0x1304,
    TCM_DELETEITEM = 0x1308,
    TCM_DELETEALLITEMS = 0x1309,
    TCM_GETITEMRECT = 0x130A,
    TCM_GETCURSEL = 0x130B,
    TCM_SETCURSEL = 0x130C,
    TCM_ADJUSTRECT = 0x1328,
    TCM_SETITEMSIZE = 0x1329,
    TCM_SETPADDING = 0x132B,
    TCM_GETROWCOUNT = 0x132C,
    TCM_SETITEMW = 0x133D,
    TCM_INSERTITEMW = 0x133E,
}

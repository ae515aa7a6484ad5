namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a header control.</summary>
internal enum HeaderMessage
{
    HDM_GETITEMCOUNT = 0x1200,
    HDM_INSERTITEMA = 0x1201,
    HDM_DELETEITEM = 0x1202,
    HDM_GETITEMA = 0x1203,
    HDM_SETITEMA = 0x1204,
    HDM_LAYOUT = 0x1205,
    HDM_HITTEST = 0x1206,
    HDM_GETITEMRECT = 0x1207,
    HDM_SETIMAGELIST = 0x1208,
    HDM_GETIMAGELIST = 0x1209,
    HDM_INSERTITEMW = 0x120A,
    HDM_GETITEMW = 0x120B,
    HDM_SETITEMW = 0x120C,
    HDM_ORDERTOINDEX = 0x120F,
    HDM_GETORDERARRAY = 0x1211,
    HDM_SETORDERARRAY = 0x1212,
}

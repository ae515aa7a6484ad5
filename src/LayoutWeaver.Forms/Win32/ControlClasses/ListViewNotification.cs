namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a list view tells its parent.</summary>
internal enum ListViewNotification
{
    LVN_ITEMCHANGING = -100,
    LVN_ITEMCHANGED = -101,
    LVN_INSERTITEM = -102,
    LVN_DELETEITEM = -103,
    LVN_DELETEALLITEMS = -104,
    LVN_COLUMNCLICK = -108,
    LVN_BEGINDRAG = -109,
    LVN_BEGINRDRAG = -111,
    LVN_ODCACHEHINT = -113,
    LVN_ITEMACTIVATE = -114,
    LVN_ODSTATECHANGED = -115,
    LVN_KEYDOWN = -155,
    LVN_MARQUEEBEGIN = -156,
    LVN_BEGINLABELEDITW = -175,
    LVN_ENDLABELEDITW = -176,
    LVN_GETDISPINFOW = -177,
    LVN_ODFINDITEMW = -179,
    LVN_BEGINSCROLL = -180,
    LVN_ENDSCROLL = -181,
    LVN_LINKCLICK = -184,
}

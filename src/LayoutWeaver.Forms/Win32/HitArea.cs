namespace LayoutWeaver.Forms.Win32;

/// <summary>The answers to WM_NCHITTEST.</summary>
internal enum HitArea
{
    HTTRANSPARENT = -1,
    HTNOWHERE = 0,
    HTCLIENT = 1,
    HTCAPTION = 2,
    HTHSCROLL = 6,
    HTVSCROLL = 7,
    HTMINBUTTON = 8,
    HTMAXBUTTON = 9,
    HTBORDER = 18,
    HTCLOSE = 20,
    HTHELP = 21,
}

namespace LayoutWeaver.Forms.Win32;

/// <summary>The kinds of thing that DrawFrameControl draws.</summary>
internal enum FrameControlKind
{
    DFC_CAPTION = 1,
    DFC_MENU = 2,
    DFC_SCROLL = 3,
    DFC_BUTTON = 4,
}

namespace LayoutWeaver.Drawing.Interop;

/// <summary>The flags of DrawText.</summary>
[Flags]
internal enum DrawTextFormat
{
    DT_LEFT = 0,
    DT_CENTER = 0x1,
    DT_RIGHT = 0x2,
    DT_VCENTER = 0x4,
    DT_BOTTOM = 0x8,
    DT_WORDBREAK = 0x10,
    DT_SINGLELINE = 0x20,
    DT_EXPANDTABS = 0x40,
    DT_NOCLIP = 0x100,
    DT_CALCRECT = 0x400,
    DT_NOPREFIX = 0x800,
    DT_EDITCONTROL = 0x2000,
    DT_PATH_ELLIPSIS = 0x4000,
    DT_END_ELLIPSIS = 0x8000,
    DT_RTLREADING = 0x2_0000,
    DT_WORD_ELLIPSIS = 0x4_0000,
    DT_HIDEPREFIX = 0x10_0000,
}

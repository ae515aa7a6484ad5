namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a combo box tells its parent.</summary>
internal enum ComboBoxNotification
{
    CBN_SELCHANGE = 1,
    CBN_EDITCHANGE = 5,
    CBN_EDITUPDATE = 6,
    CBN_DROPDOWN = 7,
    CBN_CLOSEUP = 8,
    CBN_SELENDOK = 9,
    CBN_SELENDCANCEL = 10,
}

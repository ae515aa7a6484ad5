namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What kind of edit a step of undo takes back.</summary>
internal enum UndoName
{
    UID_UNKNOWN = 0,
    UID_TYPING = 1,
    UID_DELETE = 2,
    UID_DRAGDROP = 3,
    UID_CUT = 4,
    UID_PASTE = 5,
}

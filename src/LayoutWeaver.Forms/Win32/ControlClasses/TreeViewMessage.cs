namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a tree view.</summary>
internal enum TreeViewMessage
{
    TVM_DELETEITEM = 0x1101,
    TVM_EXPAND = 0x1102,
    TVM_GETINDENT = 0x1106,
    TVM_SETINDENT = 0x1107,
    TVM_GETNEXTITEM = 0x110A,
    TVM_SELECTITEM = 0x110B,
    TVM_ENSUREVISIBLE = 0x1114,
    TVM_SETITEMHEIGHT = 0x111B,
    TVM_GETITEMHEIGHT = 0x111C,
    TVM_INSERTITEMW = 0x1132,
    TVM_GETITEMW = 0x113E,
    TVM_SETITEMW = 0x113F,
}

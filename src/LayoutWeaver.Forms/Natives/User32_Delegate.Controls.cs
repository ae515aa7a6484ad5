namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    public static bool GetComboBoxInfo(Hwnd window, nint info) =>
        (window.Target?.Send(CB_GETCOMBOBOXINFO, 0, info) ?? 0) != 0;
}

using System.Runtime.CompilerServices;

namespace LayoutWeaver.Forms.Seams;

/// <summary>
/// An ActiveX host leaves its window to the COM object inside it. There is no such object, so the host does as any
/// control does, and its window holds a placeholder.
/// </summary>
internal static unsafe class AxHost_Delegate
{
    public static void CreateHandle(AxHost self)
    {
        SetStyle(self, ControlStyles.UserPaint, value: false);
        ((delegate*<Control, void>)BaseControl.Method(nameof(CreateHandle)))(self);
    }

    public static void DestroyHandle(AxHost self) =>
        ((delegate*<Control, void>)BaseControl.Method(nameof(DestroyHandle)))(self);

    public static void SetVisibleCore(AxHost self, bool value) =>
        ((delegate*<Control, bool, void>)BaseControl.Method(nameof(SetVisibleCore)))(self, value);

    public static void SetBoundsCore(AxHost self, int x, int y, int width, int height, BoundsSpecified specified) =>
        ((delegate*<Control, int, int, int, int, BoundsSpecified, void>)BaseControl.Method(nameof(SetBoundsCore)))(
            self, x, y, width, height, specified);

    public static void WndProc(AxHost self, ref Message m) => BaseControl.WndProc(self, ref m);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern void SetStyle(Control self, ControlStyles flag, bool value);
}

using System.Reflection;

namespace LayoutWeaver.Forms.Seams;

/// <summary>Calls <see cref="Control"/>'s own methods, whatever overrides them.</summary>
internal static unsafe class BaseControl
{
    public static void WndProc(Control self, ref Message m) =>
        ((delegate*<Control, ref Message, void>)Method(nameof(WndProc)))(self, ref m);

    // Only a function pointer calls a base class's method from outside the class.
    public static nint Method(string name) => typeof(Control)
        .GetMethod(name, BindingFlags.Instance | BindingFlags.NonPublic)!.MethodHandle.GetFunctionPointer();
}

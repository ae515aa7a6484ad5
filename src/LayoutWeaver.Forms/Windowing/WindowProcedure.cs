using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>
/// The code behind a WNDPROC address. Nothing here calls through the address: an exception cannot cross a native
/// frame on Unix, and one thrown by an event handler has to reach the test that caused it.
/// </summary>
internal sealed class WindowProcedure
{
    private static readonly DelegateManager<WindowProcedure> BuiltIn = new();

    /// <summary>Stands for a procedure of the system, under a made-up address.</summary>
    public WindowProcedure(Func<Window, WindowMessage, nint> call)
    {
        Call = call;
        Address = BuiltIn.Add(this);
    }

    private WindowProcedure(nint address, Callback callback)
    {
        // Windows does not keep a delegate alive, and Windows Forms counts on that to collect abandoned controls.
        var weak = new WeakReference<Callback>(callback);
        Address = address;
        Call = (window, message) => weak.TryGetTarget(out var target)
            ? target(window.Handle, message.Id, message.W, message.L)
            : DefaultProcedure.Process(window, message);
    }

    private delegate nint Callback(nint window, MessageId message, nint w, nint l);

    public nint Address { get; }

    public Func<Window, WindowMessage, nint> Call { get; }

    public static WindowProcedure At(nint address)
    {
        if (BuiltIn.TryGet(address, out var procedure))
        {
            return procedure;
        }

        // The runtime hands back the very delegate that the address was made from. Its type is the caller's own
        // spelling of WNDPROC, whose arguments travel exactly as those of Callback do.
#pragma warning disable CA2263 // The generic overload would cast, and fail.
        var original = Marshal.GetDelegateForFunctionPointer(address, typeof(Callback));
#pragma warning restore CA2263
        return new WindowProcedure(address, Unsafe.As<Callback>(original));
    }
}

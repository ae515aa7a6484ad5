using System.Runtime.CompilerServices;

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

    private WindowProcedure(nint address, Procedure callback)
    {
        // Windows does not keep a delegate alive, and Windows Forms counts on that to collect abandoned controls.
        var weak = new WeakReference<Procedure>(callback);
        Address = address;
        Call = (window, message) => weak.TryGetTarget(out var target)
            ? target(window.Handle, message.Id, message.W, message.L)
            : DefaultProcedure.Process(window, message);
    }

    private delegate nint Procedure(nint window, MessageId message, nint w, nint l);

    public nint Address { get; }

    public Func<Window, WindowMessage, nint> Call { get; }

    public static WindowProcedure At(nint address)
    {
        if (BuiltIn.TryGet(address, out var procedure))
        {
            return procedure;
        }

        // However the caller spells WNDPROC, its arguments travel exactly as those of Procedure do.
        return new WindowProcedure(address, Unsafe.As<Procedure>(Callback.DelegateAt<Procedure>(address)));
    }
}

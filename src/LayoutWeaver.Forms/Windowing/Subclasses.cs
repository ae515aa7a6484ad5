using System.Runtime.CompilerServices;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>The procedures that SetWindowSubclass has put in front of a window's own, the newest first.</summary>
internal sealed class Subclasses
{
    private static readonly ConditionalWeakTable<Window, Subclasses> ByWindow = [];
    private static readonly WindowProcedure Entrance = new((window, message) => Of(window).Enter(window, message));

    private readonly List<Subclass> all = [];
    private readonly WindowProcedure beneath;

    // Those that the message in hand has yet to reach.
    private Subclass[] ahead = [];

    private Subclasses(Window window) => (beneath, window.Procedure) = (window.Procedure, Entrance);

    // See WindowProcedure for why the delegate is called, and not its address.
    private delegate nint Procedure(nint window, MessageId message, nint w, nint l, nint id, nint data);

    public static Subclasses Of(Window window) => ByWindow.GetValue(window, _ => new(window));

    public nint? DataOf(nint address, nint id) => Find(address, id)?.Data;

    public void Set(nint address, nint id, nint data)
    {
        if (Find(address, id) is not { } subclass)
        {
            subclass = new Subclass(address, id, Unsafe.As<Procedure>(Callback.DelegateAt<Procedure>(address)));
            all.Insert(0, subclass);
        }

        subclass.Data = data;
    }

    public bool Remove(nint address, nint id) => Find(address, id) is { } found && all.Remove(found);

    public nint CallNext(Window window, WindowMessage message) => Call(ahead, window, message);

    private nint Enter(Window window, WindowMessage message) => Call([.. all], window, message);

    private nint Call(Subclass[] chain, Window window, WindowMessage message)
    {
        (var outer, ahead) = (ahead, chain is [] ? [] : chain[1..]);
        try
        {
            return chain is [var next, ..]
                ? next.Call(window.Handle, message.Id, message.W, message.L, next.Id, next.Data)
                : beneath.Call(window, message);
        }
        finally
        {
            ahead = outer;
        }
    }

    private Subclass? Find(nint address, nint id) => all.Find(each => (each.Address, each.Id) == (address, id));

    private sealed record Subclass(nint Address, nint Id, Procedure Call)
    {
        public nint Data { get; set; }
    }
}

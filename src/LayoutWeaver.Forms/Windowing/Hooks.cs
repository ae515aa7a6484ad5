namespace LayoutWeaver.Forms.Windowing;

/// <summary>One thread's hooks. A thread has a desktop to itself, so even a global hook sees only that.</summary>
internal sealed class Hooks
{
    private static readonly DelegateManager<Hook> Table = new();

    private volatile Hook[] newestFirst = [];
    private Hook? running;

    public bool IsEmpty => newestFirst.Length == 0;

    public static bool Remove(nint handle)
    {
        if (Table.TryGet(handle, out var hook))
        {
            Table.Remove(handle);
            hook.Owner.newestFirst = [.. hook.Owner.newestFirst.Where(each => each != hook)];
        }

        return hook is not null;
    }

    public nint Add(HookKind kind, nint procedure)
    {
        var hook = new Hook(this, kind, new Callback(procedure));
        hook.Handle = Table.Add(hook);
        newestFirst = [hook, .. newestFirst];
        return hook.Handle;
    }

    /// <summary>Calls the newest hook of a kind, and returns whether it objects.</summary>
    public bool Call(HookKind kind, HookCode code, nint w, nint l) => Call(kind, nint.MaxValue, (int)code, w, l) != 0;

    public unsafe bool Call<T>(HookKind kind, HookCode code, nint w, ref T news)
        where T : unmanaged
    {
        fixed (T* address = &news)
        {
            return !IsEmpty && Call(kind, code, w, (nint)address);
        }
    }

    /// <summary>CallNextHookEx.</summary>
    public nint CallNext(int code, nint w, nint l) =>
        running is null ? 0 : Call(running.Kind, running.Handle, code, w, l);

    // Handles only grow, so they give the order even of a hook that has just removed itself.
    private nint Call(HookKind kind, nint olderThan, int code, nint w, nint l)
    {
        var outer = running;
        try
        {
            running = Array.Find(newestFirst, hook => hook.Kind == kind && hook.Handle < olderThan);
            return running?.Procedure.Call(code, w, l) ?? 0;
        }
        finally
        {
            running = outer;
        }
    }

    private sealed record Hook(Hooks Owner, HookKind Kind, Callback Procedure)
    {
        public nint Handle { get; set; }
    }
}

namespace LayoutWeaver.Drawing.Interop;

/// <summary>The handles of one kind of object. A null, stale or foreign handle is an invalid parameter.</summary>
internal sealed class HandleTable<T>
    where T : class
{
    private readonly DelegateManager<T> objects = new();

    public int Count => objects.Count;

    public T this[nint handle] =>
        objects.TryGet(handle, out var value) ? value : throw new StatusException(Status.InvalidParameter);

    public T? TryGet(nint handle) => objects.TryGet(handle, out var value) ? value : null;

    /// <summary>Looks up an argument that may be left out.</summary>
    public T? Optional(nint handle) => handle == 0 ? null : this[handle];

    public TDerived Get<TDerived>(nint handle)
        where TDerived : class, T =>
        this[handle] as TDerived ?? throw new StatusException(Status.InvalidParameter);

    public nint Add(T value) => objects.Add(value);

    /// <summary>Releases the handle, and disposes its object if that is disposable.</summary>
    public void Delete(nint handle)
    {
        Require.That(objects.TryGet(handle, out _));
        (objects.Remove(handle) as IDisposable)?.Dispose();
    }
}

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>Anything that GDI hands out a handle for. The bridge's own objects get none until they are asked.</summary>
internal abstract class GdiObject : IDisposable
{
    private static readonly DelegateManager<GdiObject> Table = new();

    private readonly Lazy<nint> handle;

    protected GdiObject() => handle = new Lazy<nint>(() => Table.Add(this));

    public nint Handle => handle.Value;

    /// <summary>A stock object belongs to the system, and outlives any attempt to delete it.</summary>
    public bool IsStock { get; init; }

    /// <summary>Looks up a handle that has to be live, and of the right kind.</summary>
    public static T From<T>(nint handle)
        where T : GdiObject =>
        Table.Get(handle) as T ?? throw new ArgumentException($"0x{handle:X} is no {typeof(T).Name} handle.");

    public static GdiObject? Find(nint handle) => Table.TryGet(handle, out var found) ? found : null;

    public virtual void Dispose()
    {
        if (!IsStock && handle.IsValueCreated && Find(Handle) is not null)
        {
            Table.Remove(Handle);
        }
    }
}

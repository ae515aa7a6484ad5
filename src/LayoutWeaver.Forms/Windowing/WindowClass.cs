using System.Collections.Concurrent;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>A registered kind of window. Windows Forms derives one of its own from each system class it uses.</summary>
internal sealed record WindowClass(string Name, WindowProcedure Procedure)
{
    private static readonly ConcurrentDictionary<string, WindowClass> Registered =
        new(StringComparer.OrdinalIgnoreCase);

    public WindowProcedure Procedure { get; set; } = Procedure;

    /// <summary>
    /// What SetClassLong can change, but for the procedure. The system's classes all take double clicks.
    /// </summary>
    public ConcurrentDictionary<ClassSlot, nint> Slots { get; } = new() { [GCL_STYLE] = (nint)CS_DBLCLKS };

    public ClassStyles Style => (ClassStyles)Slots[GCL_STYLE];

    public static bool Unregister(string name) => Registered.TryRemove(name, out _);

    public static WindowClass? Find(string name) => Registered.GetValueOrDefault(name);

    public bool Register() => Registered.TryAdd(Name, this);
}

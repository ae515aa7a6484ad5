using System.Collections.Concurrent;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>A registered kind of window. Windows Forms derives one of its own from each system class it uses.</summary>
internal sealed record WindowClass(string Name, WindowProcedure Procedure)
{
    private static readonly ConcurrentDictionary<string, WindowClass> Registered =
        new(StringComparer.OrdinalIgnoreCase);

    public WindowProcedure Procedure { get; set; } = Procedure;

    public static WindowClass? Find(string name) => Registered.GetValueOrDefault(name);

    public bool Register() => Registered.TryAdd(Name, this);
}

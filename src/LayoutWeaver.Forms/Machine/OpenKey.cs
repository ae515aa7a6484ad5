using System.Runtime.CompilerServices;
using Microsoft.Win32;

namespace LayoutWeaver.Forms.Machine;

/// <summary>
/// The state of a <see cref="RegistryKey"/>. That class is sealed, and cannot be constructed away from Windows, so its
/// instances are blank and serve only to look this up.
/// </summary>
internal sealed class OpenKey
{
    private static readonly ConditionalWeakTable<RegistryKey, OpenKey> States = [];

    // Null for a hive, which is found anew in whichever registry is current.
    private readonly RegistryNode? node;
    private readonly bool isWritable;
    private bool isClosed;

    private OpenKey(string name, RegistryView view, RegistryNode? node, bool isWritable) =>
        (Name, View, this.node, this.isWritable) = (name, view, node, isWritable);

    public string Name { get; }

    public RegistryView View { get; }

    public RegistryNode Node =>
        isClosed ? throw new ObjectDisposedException(Name, "Cannot access a closed registry key.")
        : node is { IsDeleted: true } ? throw new IOException($"The registry key {Name} has been deleted.")
        : node ?? InMemoryRegistry.Root.Create(Name);

    public RegistryNode WritableNode =>
        isWritable ? Node : throw new UnauthorizedAccessException($"The registry key {Name} was opened for reading.");

    public static OpenKey Of(RegistryKey key) => States.TryGetValue(key, out var state)
        ? state
        : throw new NotSupportedException("This RegistryKey came from an assembly that uses the real registry.");

    public static RegistryKey Hive(RegistryHive hive, RegistryView view = RegistryView.Default) => new OpenKey(
        hive switch
        {
            RegistryHive.ClassesRoot => "HKEY_CLASSES_ROOT",
            RegistryHive.CurrentUser => "HKEY_CURRENT_USER",
            RegistryHive.LocalMachine => "HKEY_LOCAL_MACHINE",
            RegistryHive.Users => "HKEY_USERS",
            RegistryHive.PerformanceData => "HKEY_PERFORMANCE_DATA",
            RegistryHive.CurrentConfig => "HKEY_CURRENT_CONFIG",
            _ => throw new ArgumentException($"{hive} is no hive of the registry.", nameof(hive)),
        },
        view,
        node: null,
        isWritable: true).Wrap();

    public RegistryKey Child(string path, RegistryNode found, bool isWritable) =>
        new OpenKey(string.Join('\\', RegistryNode.Split(path).Prepend(Name)), View, found, isWritable).Wrap();

    public void Close() => isClosed = node is not null;

    private RegistryKey Wrap()
    {
        var key = (RegistryKey)RuntimeHelpers.GetUninitializedObject(typeof(RegistryKey));
        States.Add(key, this);
        return key;
    }
}

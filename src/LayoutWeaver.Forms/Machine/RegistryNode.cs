using System.Collections.Concurrent;
using Microsoft.Win32;

namespace LayoutWeaver.Forms.Machine;

/// <summary>A key of the registry in memory. As on Windows, names keep their case but are found in any.</summary>
internal sealed class RegistryNode(string name, RegistryNode? parent = null)
{
    private const int LongestName = 255;

    private readonly ConcurrentDictionary<string, RegistryNode> children = new(StringComparer.OrdinalIgnoreCase);

    private readonly OrderedDictionary<string, RegistryValue> values = new(StringComparer.OrdinalIgnoreCase);

    public string[] ChildNames => [.. children.Keys.Order(StringComparer.OrdinalIgnoreCase)];

    public bool IsDeleted =>
        parent is not null && (parent.children.GetValueOrDefault(name) != this || parent.IsDeleted);

    public static string[] Split(string path) =>
        path.Split('\\', StringSplitOptions.RemoveEmptyEntries) is var names
            && names.All(each => each.Length <= LongestName)
            ? names
            : throw new ArgumentException(
                $"The name of a registry key has at most {LongestName} characters.", nameof(path));

    public RegistryNode? Find(string path) =>
        Split(path).Aggregate((RegistryNode?)this, (node, next) => node?.children.GetValueOrDefault(next));

    public RegistryNode Create(string path) =>
        Split(path).Aggregate(this, (node, next) => node.children.GetOrAdd(next, _ => new RegistryNode(next, node)));

    public void Delete() => parent?.children.TryRemove(name, out _);

    public T Use<T>(Func<OrderedDictionary<string, RegistryValue>, T> work)
    {
        lock (values)
        {
            return work(values);
        }
    }

    public RegistryNode Set(string valueName, object data, RegistryValueKind kind = RegistryValueKind.Unknown)
    {
        Use(all => all[valueName] = RegistryValue.Of(data, kind));
        return this;
    }
}

using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil;

namespace LayoutWeaver.Tool.Inputs;

/// <summary>Inputs opened for reading, with their symbols and references. None of their code runs.</summary>
internal sealed class Workspace(IEnumerable<string> references) : IDisposable
{
    private readonly Dictionary<string, ModuleDefinition> opened = [];

    public AssemblyFiles Assemblies { get; } = new(references, InstalledFramework.Files);

    /// <summary>Opens an input, which from now on serves the references to its name.</summary>
    public ModuleDefinition Open(AssemblyFile file) => Open(file.FullPath);

    public ModuleDefinition Open(string file) => opened.GetOrAdd(Path.GetFullPath(file), path =>
    {
        var module = Assemblies.Read(path);
        Assemblies.Add(module);
        SymbolFiles.Read(module, path);
        return module;
    });

    public IReadOnlyList<ModuleDefinition> Open(IEnumerable<AssemblyFile> files) => [.. files.Select(Open)];

    public void Dispose() => Assemblies.Dispose();
}

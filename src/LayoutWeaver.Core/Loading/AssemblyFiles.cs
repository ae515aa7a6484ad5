using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Loading;

/// <summary>A list of assembly files, opened on demand. It resolves references among them, and nowhere else.</summary>
internal sealed class AssemblyFiles : IAssemblySet, IAssemblyResolver
{
    private readonly Dictionary<string, string> paths = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, ModuleDefinition?> opened = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> libraries = [];
    private readonly List<string> framework = [];
    private readonly List<ModuleDefinition> owned = [];

    /// <summary>Where two files have one name, the first wins.</summary>
    public AssemblyFiles(IEnumerable<string> libraryPaths, IEnumerable<string> frameworkPaths)
    {
        Register(libraryPaths, libraries);
        Register(frameworkPaths, framework);
        Types = new TypeResolver(this);
    }

    public TypeResolver Types { get; }

    public IEnumerable<ModuleDefinition> Libraries => libraries.Select(Find).WhereNotNull();

    public IEnumerable<ModuleDefinition> Framework => framework.Select(Find).WhereNotNull();

    /// <summary>Puts a module that is being woven in place of its file, and takes it over.</summary>
    public void Add(ModuleDefinition module)
    {
        Borrow(module);
        owned.Add(module);
    }

    /// <summary>Puts a module that is being woven in place of its file, and leaves it open afterwards.</summary>
    public void Borrow(ModuleDefinition module)
    {
        var name = module.AssemblyName();
        opened[name] = module;
        if (!libraries.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            libraries.Add(name);
        }
    }

    public ModuleDefinition? Find(string name) =>
        opened.GetOrAdd(name, _ => paths.TryGetValue(name, out var path) ? Open(path) : null);

    public string PathOf(string name) => paths[name];

    /// <summary>Opens a file whose references resolve here. The caller owns the module.</summary>
    /// <param name="path">The file.</param>
    /// <param name="isWhole">Whether all its code will be read, which from a file takes a system call a method.</param>
    public ModuleDefinition Read(string path, bool isWhole = false) => ModuleDefinition.ReadModule(
        path, new ReaderParameters { AssemblyResolver = this, MetadataResolver = Types, InMemory = isWhole });

    // Null rather than an exception: Cecil then leaves attributes of absent types as they are.
    public AssemblyDefinition? Resolve(AssemblyNameReference name) => Find(name.Name)?.Assembly;

    public AssemblyDefinition? Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public void Dispose()
    {
        foreach (var module in owned)
        {
            module.Dispose();
        }
    }

    private void Register(IEnumerable<string> files, List<string> names)
    {
        foreach (var file in files.Where(file => !paths.ContainsKey(Path.GetFileNameWithoutExtension(file))))
        {
            names.Add(Path.GetFileNameWithoutExtension(file));
            paths.Add(names[names.Count - 1], file);
        }
    }

    private ModuleDefinition? Open(string path)
    {
        try
        {
            var module = Read(path);
            owned.Add(module);
            return module.Assembly is null ? null : module;
        }
        catch (Exception exception) when (FileFaults.IsAccess(exception) || FileFaults.IsDamage(exception))
        {
            // Folders of references hold native libraries too.
            return null;
        }
    }
}

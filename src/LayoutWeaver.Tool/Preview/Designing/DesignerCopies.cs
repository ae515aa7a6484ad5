using System.Collections.Concurrent;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Tool.Preview.Platforms;
using LayoutWeaver.Tool.Preview.Worker;

namespace LayoutWeaver.Tool.Preview.Designing;

/// <summary>
/// Copies of one build's assemblies whose controls a designer can take over. Each is made when a worker first needs it.
/// </summary>
internal sealed class DesignerCopies(AppFiles app, string platformFolder)
{
    private readonly ConcurrentDictionary<string, Lazy<string>> copies = new();

    /// <summary>The app's files, with copies of the assemblies that hold these classes.</summary>
    public AppFiles For(IEnumerable<ClassName> classes)
    {
        var made = classes.Select(each => each.Assembly).Distinct().Order(StringComparer.Ordinal)
            .ToDictionary(name => name, name => copies.GetOrAdd(name, _ => new(() => Make(PathOf(name)))).Value);
        return app with
        {
            Main = made.GetValueOrDefault(app.Name, app.Main),
            Libraries = [.. made.Values, .. app.Libraries],
        };
    }

    private string PathOf(string name) => name == app.Name
        ? app.Main
        : app.Libraries.FirstOrDefault(path =>
            Path.GetFileNameWithoutExtension(path).Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new FileNotFoundException($"The assembly '{name}' has no file among the references.");

    private string Make(string path)
    {
        var recipe = $"designer {typeof(DesignerCopies).Module.ModuleVersionId} {platformFolder}";
        var folder = PlatformCache.GetWoven([path], recipe, staging =>
        {
            var (image, symbols) = AssemblyCopy.Make(
                path,
                [.. AssemblyPaths.Expand(platformFolder), .. app.Libraries],
                module => new DesignerGuards(module).AddAll());
            var copy = Path.Combine(staging, Path.GetFileName(path));
            File.WriteAllBytes(copy, image);
            if (symbols is not null)
            {
                File.WriteAllBytes(SymbolFiles.Beside(copy), symbols);
            }
        });
        return Path.Combine(folder, Path.GetFileName(path));
    }
}

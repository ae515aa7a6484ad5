using System.Reflection;
using System.Runtime.Loader;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview.Platforms;

namespace LayoutWeaver.Tool;

/// <summary>
/// The tool's assemblies once more, with machine code for the system that built them. No other system would load
/// those, so they lie apart, and one package serves all.
/// </summary>
internal sealed class PrecompiledTool() : AssemblyLoadContext("Precompiled")
{
    /// <summary>With this, a release build has the tool make its copies.</summary>
    public const string Argument = "--precompile";

    private static string Folder => Path.Combine(ToolFiles.Folder, "precompiled", ThisMachine.Runtime);

    /// <summary>Runs the copy, if there is one for this machine and this is not it. Returns its exit code.</summary>
    public static int? TryRun(string[] arguments)
    {
        var program = Path.Combine(Folder, Path.GetFileName(ToolFiles.Program));
        return GetLoadContext(typeof(PrecompiledTool).Assembly) == Default && File.Exists(program)
            ? new PrecompiledTool().LoadFromAssemblyPath(program).EntryPoint!
                .CreateDelegate<Func<string[], int>>()(arguments)
            : null;
    }

    public static int Make(IEnumerable<string> assemblies, Terminal terminal)
    {
        ReadyToRun.Compile(assemblies, Folder, isThorough: true, terminal, CancellationToken.None);
        return 0;
    }

    // An assembly without a copy must load here too, or it would bind to the originals of the others.
    protected override Assembly? Load(AssemblyName assemblyName) =>
        LoadFrom(Folder, assemblyName) ?? LoadFrom(ToolFiles.Folder, assemblyName);

    private Assembly? LoadFrom(string folder, AssemblyName name) =>
        Path.Combine(folder, name.Name + ".dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
}

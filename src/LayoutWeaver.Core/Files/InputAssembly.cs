using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Files;

/// <summary>An assembly opened for weaving, with its symbols.</summary>
internal sealed record InputAssembly(string Path, ModuleDefinition Module, SymbolFormat Symbols)
{
    public string Name { get; } = Module.AssemblyName();

    public long Size { get; } = new FileInfo(Path).Length;

    public string FileName => System.IO.Path.GetFileName(Path);

    /// <summary>Whether it is a ReadyToRun image, whose native code Cecil cannot carry over.</summary>
    public bool IsPrecompiled { get; } = (Module.Attributes & ModuleAttributes.ILLibrary) != 0;

    /// <summary>Returns null after an error, which is put at <paramref name="namedAt"/>.</summary>
    public static InputAssembly? Load(
        string path, AssemblyFiles assemblies, SourceLocation? namedAt, DiagnosticBag diagnostics)
    {
        var code = DiagnosticCode.UnreadableAssembly;
        string cause;
        ModuleDefinition? module = null;
        try
        {
            using (var file = File.OpenRead(path))
            {
                _ = new PeImage(file);
            }

            module = assemblies.Read(path, isWhole: true);
            if (module.Assembly is null)
            {
                cause = "it is a module without an assembly manifest.";
            }
            else if (IsMixedMode(module))
            {
                code = DiagnosticCode.MixedModeAssembly;
                cause = "it is a mixed-mode (C++/CLI) assembly, whose native code would be lost. "
                    + "Weave its callers with <Redirect> or <Refactor> instead.";
            }
            else
            {
                return new InputAssembly(path, module, SymbolFiles.Read(module, path));
            }
        }
        catch (Exception exception) when (FileFaults.IsAccess(exception) || exception is InvalidDataException)
        {
            cause = exception is FileNotFoundException or DirectoryNotFoundException ? "there is no such file."
                : Directory.Exists(path) ? "it is a folder."
                : exception.Message;
        }
        catch (Exception exception) when (FileFaults.IsDamage(exception))
        {
            cause = "its metadata is damaged. Build or restore it again.";
        }

        module?.Dispose();
        diagnostics.Error(code, namedAt, $"Cannot read the assembly '{path}': {cause}");
        return null;
    }

    /// <summary>Reads the members now, which the engine would read on one thread as it meets them.</summary>
    public void ReadAhead()
    {
        try
        {
            foreach (var type in Module.GetTypes())
            {
                _ = (type.Fields, type.Methods, type.Properties, type.Events);
            }
        }
        catch (Exception exception) when (FileFaults.IsDamage(exception))
        {
            // The engine or the writer meets the damage again, and reports it.
        }
    }

    public bool CollidesWith(InputAssembly other) =>
        Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase)
        || FileName.Equals(other.FileName, StringComparison.OrdinalIgnoreCase);

    // ReadyToRun images lack the ILOnly flag too, and C++/CLI ones may have the ReadyToRun flag, so only methods tell.
    public static bool IsMixedMode(ModuleDefinition module) =>
        (module.Attributes & ModuleAttributes.ILOnly) == 0
        && module.GetTypes().SelectMany(type => type.Methods).Any(method => method.IsNative);
}

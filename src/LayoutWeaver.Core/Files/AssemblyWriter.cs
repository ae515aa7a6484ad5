using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Files;

/// <summary>Writes woven modules. The bytes depend on the inputs alone: not on the time, nor on any path.</summary>
internal sealed class AssemblyWriter(FileWeaveRequest request, StagedFiles output, DiagnosticBag diagnostics)
{
    /// <summary>Writing takes most of a weave's time, so modules are written side by side.</summary>
    public static List<WovenFile> WriteAll(
        List<(InputAssembly Input, WovenModule Result)> woven,
        FileWeaveRequest request,
        StagedFiles output,
        DiagnosticBag diagnostics)
    {
        var files = new WovenFile[woven.Count];
        var faults = woven.ConvertAll(_ => new DiagnosticBag());
        SideBySide.ForEach(woven.ConvertAll(each => each.Input), index =>
        {
            var (input, result) = woven[index];
            files[index] = new AssemblyWriter(request, output, faults[index]).Write(input, result);
        });
        faults.SelectMany(bag => bag).ForEach(diagnostics.Add);
        return [.. files];
    }

    private static void DropPrecompiledCode(ModuleDefinition module)
    {
        module.Attributes = (module.Attributes & ~ModuleAttributes.ILLibrary) | ModuleAttributes.ILOnly;
        module.Architecture = TargetArchitecture.I386;
    }

    private WovenFile Write(InputAssembly input, WovenModule result)
    {
        var path = Path.Combine(request.OutputFolder, input.FileName);
        var isModified = result.IsModified || input.IsPrecompiled;
        var notes = new List<string>();
        var isInPlace = Path.GetFullPath(path) == Path.GetFullPath(input.Path);
        if (isInPlace && !request.IsDryRun && input.Path != request.Project)
        {
            var message = $"The output would replace the input '{input.Path}'. Choose another output folder.";
            diagnostics.Error(DiagnosticCode.UnwritableOutput, null, message);
        }
        else if (!request.IsDryRun && (isModified || !isInPlace))
        {
            FileFaults.Writing(
                path, diagnostics, isModified ? () => Rewrite(input, path, notes) : () => Copy(input, path));
        }

        return new WovenFile(input.Name, input.Path, path, result.Changes, isModified)
        {
            Notes = notes,
            DerivedRules = result.DerivedRules,
        };
    }

    private void Copy(InputAssembly input, string path)
    {
        output.Copy(input.Path, path);
        if (input.Symbols == SymbolFormat.Portable)
        {
            output.Copy(SymbolFiles.Beside(input.Path), SymbolFiles.Beside(path));
        }
        else
        {
            output.Delete(SymbolFiles.Beside(path));
        }
    }

    private void Rewrite(InputAssembly input, string path, List<string> notes)
    {
        if (input.IsPrecompiled)
        {
            DropPrecompiledCode(input.Module);
            notes.Add("its precompiled (ReadyToRun) code is dropped");
        }

        if (input.Symbols == SymbolFormat.Unusable)
        {
            notes.Add("its PDB is no portable PDB of this build, and is left out");
        }

        using var symbols = new MemoryStream();
        output.Write(path, image => WriteImage(input, image, symbols));
        if (input.Symbols == SymbolFormat.Portable)
        {
            output.Write(SymbolFiles.Beside(path), symbols.WriteTo);
        }
        else
        {
            output.Delete(SymbolFiles.Beside(path));
        }
    }

    private void WriteImage(InputAssembly input, Stream image, Stream symbols)
    {
        try
        {
            input.Module.Write(image, new WriterParameters
            {
                DeterministicMvid = true,
                SymbolWriterProvider =
                    input.Module.SymbolReader is { } reader ? new LazyBodySymbols(reader.GetWriterProvider()) : null,
                SymbolStream = input.Symbols == SymbolFormat.Portable ? symbols : null,
                StrongNameKeyBlob = StrongNameKeys.Find(input.Module.Assembly.Name, request.KeyFiles),
            });
        }
        catch (Exception exception) when (!FileFaults.IsAccess(exception) && FileFaults.IsDamage(exception))
        {
            FileFaults.ReportDamage(input.Name, exception, diagnostics);
            return;
        }

        if (new PeImage(image).HasUnreachableStrings())
        {
            var message = $"The string literals of {input.Name} would pass the format's limit of 16 MiB. "
                + "Each overridden or stubbed method adds its signature: narrow those rules.";
            diagnostics.Error(DiagnosticCode.TooManyStrings, null, message);
        }
    }
}

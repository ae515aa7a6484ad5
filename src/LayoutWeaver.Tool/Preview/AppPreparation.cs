using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview.Worker;
using LayoutWeaver.Tool.Weaving;

namespace LayoutWeaver.Tool.Preview;

/// <summary>
/// Gets one build of the user's assembly ready for the workers: finds its files, and weaves them if asked.
/// </summary>
internal static class AppPreparation
{
    /// <param name="app">The user's assembly.</param>
    /// <param name="references">Where its references are.</param>
    /// <param name="rules">
    /// Top-level rules are for the app, and <c>&lt;Assembly&gt;</c> rules for it or any reference.
    /// </param>
    /// <param name="platformFolder">Windows Forms, which the weave must see but not change.</param>
    /// <param name="folder">Gets the woven copies.</param>
    /// <param name="terminal">Gets the weave's warnings.</param>
    /// <returns>The woven copies.</returns>
    /// <exception cref="JobFailedException">The weave failed.</exception>
    public static IReadOnlyList<string> Weave(
        AssemblyFile app,
        IReadOnlyList<string> references,
        RuleSet rules,
        string platformFolder,
        string folder,
        Terminal terminal)
    {
        if (rules.TopLevel.Count == 0 && rules.Assemblies.Count == 0)
        {
            return [];
        }

        var named = references
            .Where(path => AssemblySelection.IsTarget(Path.GetFileNameWithoutExtension(path), path, rules))
            .Where(path => !File.Exists(Path.Combine(platformFolder, Path.GetFileName(path))))
            .Select(path => AssemblyFile.Inspect(path, checksMetadata: true, out _))
            .OfType<AssemblyFile>();
        var job = new WeaveJob([.. named.Prepend(app).DistinctBy(file => file.Name)], rules, references)
        {
            Main = app,
            Framework = [.. AssemblyPaths.Expand(platformFolder), .. InstalledFramework.Files],
        };
        var diagnostics = new DiagnosticBag();
        var files = job.Run(folder, diagnostics);
        if (diagnostics.HasErrors)
        {
            throw new JobFailedException([.. diagnostics]);
        }

        diagnostics.ForEach(warning => terminal.Note(warning.ToString()));
        return [.. files.Select(file => file.OutputPath)];
    }

    public static AppFiles Describe(
        AssemblyFile app, IReadOnlyList<string> references, IReadOnlyList<string> woven, string? shadowFolder)
    {
        var nativeFolders = ThisMachine.NativeFolders(app.Folder)
            .Concat(DepsFile.NativeLibraries(app.FullPath).Concat(references).Select(Path.GetDirectoryName));
        return new AppFiles(
            app.Name,
            woven.Count > 0 ? woven[0] : app.FullPath,
            app.Folder,
            [.. woven, .. references, .. InstalledFramework.RuntimeFiles],
            [.. nativeFolders.OfType<string>().Distinct()],
            shadowFolder);
    }
}

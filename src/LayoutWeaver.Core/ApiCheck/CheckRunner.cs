using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.ApiCheck;

/// <summary>Runs the <c>&lt;Check&gt;</c> rules of the modules that have been woven.</summary>
internal static class CheckRunner
{
    public static void Run(WeaveRequest request, DiagnosticBag diagnostics)
    {
        // After an error the modules are half woven, and the findings would be about code that will never exist.
        var targets = diagnostics.HasErrors ? [] : request.Targets;
        var checks = targets.SelectMany(each => each.Rules.OfType<CheckRule>(), (each, rule) => (each, rule));
        foreach (var (target, rule) in checks)
        {
            using var files = new AssemblyFiles(rule.InputFiles, []);
            if (AllReadable(rule, files, diagnostics))
            {
                var api =
                    rule.Api.Count == 0 ? null : new PublishedApi(files.Libraries, request.Assemblies.Framework, []);
                Run(rule, target, api, request.Assemblies, diagnostics);
            }
        }
    }

    private static void Run(
        CheckRule rule,
        WeaveTarget target,
        PublishedApi? api,
        IAssemblySet assemblies,
        DiagnosticBag diagnostics)
    {
        // The weave itself adds calls to these, and brings them along.
        var bridges = new HashSet<string?>(
            target.Rules.Where(each => each is not CheckRule).Select(each => each.Origin.Bridge ?? each.Origin.Project))
        {
            "LayoutWeaver.Bridge",
        };
        var apiJudge = api is null ? null : new ApiJudge(target.Module, api);
        var banJudge = new BanJudge(rule.Bans);
        var findings = ApiChecker.Check(
            target.Module,
            rule.Location,
            rule.IgnoredNamespaces,
            use => [bridges.Contains(use.Type.AssemblyName()) ? null : apiJudge?.Judge(use), banJudge.Judge(use)]);

        // A build has no switch for warnings, and may treat them as errors: what is ignored stays silent.
        foreach (var finding in findings.Where(each => each.Diagnostic.Code != DiagnosticCode.IgnoredNamespace))
        {
            diagnostics.Add(finding.Diagnostic);
        }

        var visible =
            assemblies.Libraries.Prepend(target.Module).Concat(assemblies.Framework).Concat(api?.Modules ?? []);
        banJudge.ReportUnknownNames(visible, diagnostics);
    }

    private static bool AllReadable(CheckRule rule, AssemblyFiles files, DiagnosticBag diagnostics)
    {
        var unreadable = rule.Api.Concat(rule.Libraries).Where(path => !AssemblyPaths.Expand(path).Any(Opens)).ToList();
        foreach (var path in unreadable)
        {
            var cause = Directory.Exists(path) ? "the folder holds no assembly"
                : File.Exists(path) ? "it is not a .NET assembly"
                : "there is no such file or folder";
            var message = $"<Check> cannot read '{path}': {cause}. Paths are relative to the rules file.";
            diagnostics.Error(DiagnosticCode.UnreadableApi, rule.Location, message);
        }

        return unreadable.Count == 0;

        bool Opens(string file) => File.Exists(file) && files.Find(Path.GetFileNameWithoutExtension(file)) is not null;
    }
}

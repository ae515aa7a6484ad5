using LayoutWeaver.Core;
using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Natives;
using LayoutWeaver.Tool.Weaving;
using Mono.Cecil;

namespace LayoutWeaver.Tool.Scaffolding;

/// <summary>A method that a bridge has yet to supply.</summary>
/// <param name="ClassName">Its class, as the rule or the convention spells it.</param>
/// <param name="Name">Its name.</param>
/// <param name="Shape">The method that it stands for.</param>
/// <param name="IsOptional">Whether the rule says what to do without it.</param>
internal sealed record MissingDelegate(string ClassName, string Name, CallShape Shape, bool IsOptional);

/// <summary>
/// Learns which delegates are missing by weaving in memory, as a build does before its bridge is compiled.
/// </summary>
internal static class MissingDelegates
{
    /// <summary>
    /// The bridge to name when reading the rules. No assembly has this name, so it always comes later.
    /// </summary>
    public const string Bridge = "<scaffold>";

    /// <summary>With a call graph, an optional delegate that no app reaches is left out.</summary>
    /// <exception cref="JobFailedException">The rules do not fit the inputs.</exception>
    public static IReadOnlyList<MissingDelegate> Find(WeaveRequest request, CallGraph? graph)
    {
        var earlier =
            request.Targets.SelectMany(target => FromEarlierWeave(target.Module, request.Assemblies)).ToList();
        var diagnostics = new DiagnosticBag();
        var targets =
            request.Targets.Select(each => each with { Rules = [.. each.Rules.Where(rule => rule is not CheckRule)] });
        var result = Weaver.Weave(request with { Targets = [.. targets] }, diagnostics);
        if (diagnostics.Where(IsAboutTheRules).ToList() is { Count: > 0 } errors)
        {
            throw new JobFailedException(errors);
        }

        // Rename and Refactor may have changed a signature since it was planned.
        var expected = result.Modules.SelectMany(module => module.Expected).Select(each => new MissingDelegate(
            each.ClassName,
            each.Name,
            each.Rule is RedirectRule ? each.Shape : CallShape.Of(each.Shape.Method),
            each.Rule is DelegateNativesRule { Missing: not MissingMode.Error }));
        return
        [
            .. earlier.Concat(expected)
                .Where(each => !each.IsOptional || graph?.Reaches((MethodDefinition)each.Shape.Method) != false),
        ];
    }

    private static bool IsAboutTheRules(Diagnostic diagnostic) =>
        diagnostic.IsError
            && diagnostic.Code is not (DiagnosticCode.MissingDelegate or DiagnosticCode.MismatchedDelegate);

    // The copy in an output folder is woven already, and its rules are not applied again.
    private static IEnumerable<MissingDelegate> FromEarlierWeave(ModuleDefinition module, IAssemblySet assemblies)
    {
        var weave = new EarlierWeave(module, assemblies);
        return weave.Record.Delegates
            .Where(entry => weave.HasDelegate(entry) != true)
            .Select(entry => weave.FindMethod(entry.Method) is { } method
                ? new MissingDelegate(
                    entry.Class, entry.Names[0], CallShape.Of(method), entry.Late!.Missing != MissingMode.Error)
                : null)
            .WhereNotNull();
    }
}

using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Linking;

/// <summary>Warns of a listener whose constant name fits no woven method, since the real code would run.</summary>
internal static class ListenerCheck
{
    private const string Registry = "LayoutWeaver.OverrideMethod";

    public static void Run(ModuleDefinition project, WovenAssemblies woven, WeavePlan plan)
    {
        if (!project.HasTypeReference(Registry))
        {
            return;
        }

        var offered = Offered(woven, plan).Distinct().ToList();
        foreach (var (name, source) in project.GetTypes().SelectMany(type => type.Methods).SelectMany(NamesIn))
        {
            if (!Fits(name, offered))
            {
                var alike = name.Contains('(') ? offered : offered.Select(signature => signature.Split('(')[0]);
                plan.Diagnostics.Warning(
                    DiagnosticCode.UnheardListener,
                    source,
                    $"No woven method fits the listener's name '{name}', so the real code runs."
                        + $"{Suggestions.DidYouMean(name, alike)} Correct it, or add an <Override> rule.");
            }
        }
    }

    /// <summary>The signatures of the methods that ask the listeners.</summary>
    private static IEnumerable<string> Offered(WovenAssemblies woven, WeavePlan plan) =>
    [
        .. woven.All.SelectMany(each => each.Record.Changes).Concat(plan.Modules.SelectMany(each => each.Changes))
            .Where(change => change.Kind is ChangeKind.Overridden or ChangeKind.Stubbed or ChangeKind.Offered)
            .Select(change => change.Subject),
        .. woven.All.SelectMany(each => each.Record.Shims).Select(shim => shim.Site.Signature),
        .. woven.Delegates.Select(each => each.Entry.Late)
            .Where(late => late is { Missing: MissingMode.Stub } or { StubFallback: not null })
            .Select(late => late!.Signature),
    ];

    private static IEnumerable<(string Name, SourceLocation? Source)> NamesIn(MethodDefinition method) =>
        from call in method.HasIl() ? method.Body.Instructions : []
        where call.Operand is MethodReference { Name: "Listen" or "SetMethodListener" } callee
            && callee.DeclaringType.FullName == Registry
        let name = new StackFlow(method.Body).ProducerOf(call, operand: 0)?.Operand as string
        where name is not null
        select (name, method.FindSource(call));

    private static bool Fits(string name, List<string> offered)
    {
        try
        {
            return offered.Exists(new MethodPattern(name).Matches);
        }
        catch (ArgumentException)
        {
            // Registering it throws, and says why.
            return true;
        }
    }
}

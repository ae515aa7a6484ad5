using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Linking;

/// <summary>The checks that need the whole build in sight, and so wait for the project's own weave.</summary>
internal sealed class ProjectCheck(WeavePlan plan, WovenAssemblies woven, ModuleDefinition project, RuleSet rules)
{
    private static readonly string[] TestFrameworks =
        ["nunit.framework", "xunit.core", "MSTest.TestFramework", "Microsoft.VisualStudio.TestPlatform.TestFramework"];

    private readonly string projectName = project.AssemblyName();
    private readonly bool isProgram = project.EntryPoint is not null;

    public void Run(IReadOnlyList<BridgeEdits> bridges)
    {
        foreach (var (module, record) in woven.All.Where(each => each.Module != project))
        {
            CheckShadowedClasses(module, record);
            CheckBridgesAreReferenced(module, record);
        }

        // A library's listeners may be meant for what its users weave.
        if ((isProgram || IsTestProject()) && !plan.Diagnostics.HasErrors)
        {
            ListenerCheck.Run(project, woven, plan);
        }

        // A delegate may well be meant for a rule that is switched off, or that failed.
        if (!rules.HasInactiveRules && !plan.Diagnostics.HasErrors)
        {
            bridges.Where(IsFullyInSight).ForEach(CheckUnusedDelegates);
        }
    }

    // On .NET Framework, a test project is a library.
    private bool IsTestProject() => TestFrameworks.Any(project.References);

    /// <summary>The project's own rule that bound this method to a delegate it could see.</summary>
    private Rule? OwnDirectRule(DelegatedMethod entry) =>
        entry.Late is null && woven.FindRule(entry.Rule) is { } rule && project.IsNamed(rule.Origin.Project)
            ? rule
            : null;

    /// <summary>As a bridge the project comes first, but it did not exist when its references were woven.</summary>
    private void CheckShadowedClasses(ModuleDefinition module, WeaveRecord record)
    {
        foreach (var entry in record.Delegates)
        {
            if (OwnDirectRule(entry) is { Origin.Bridge: null } rule && project.FindType(entry.Class) is not null)
            {
                plan.Error(
                    DiagnosticCode.AmbiguousBridge,
                    rule,
                    $"{projectName} and {entry.Bridge} each have a type {entry.Class}. "
                        + $"Say which serves {module.AssemblyName()} with Bridge=\"...\".");
            }
        }
    }

    /// <summary>A library may leave its bridge to whoever runs it; a program has nobody to leave it to.</summary>
    private void CheckBridgesAreReferenced(ModuleDefinition module, WeaveRecord record)
    {
        var absent = record.Delegates.Where(each => each.Late is not null).Select(each => (each.Bridge, each.Rule))
            .Concat(record.LateTypes.Select(each => (each.Bridge, each.Rule)))
            .Where(each => isProgram && plan.Assemblies.Find(each.Bridge) is null)
            .GroupBy(each => each.Bridge, each => each.Rule);
        foreach (var bridge in absent)
        {
            plan.Diagnostics.Warning(
                DiagnosticCode.BridgeNotReferenced,
                woven.FindRule(bridge.First())?.Location,
                $"{module.AssemblyName()} calls the bridge {bridge.Key}, which {projectName} does not reference. "
                    + "Add a reference to it.");
        }
    }

    /// <summary>A library that only holds delegates cannot tell which of them its users will call.</summary>
    private bool IsFullyInSight(BridgeEdits edits) => edits.Bridge == project
        ? isProgram || rules.All.Any() || woven.All.SelectMany(each => each.Record.Bridges).Any(project.IsNamed)
        : woven.Delegates.Any(each => edits.Bridge.IsNamed(each.Entry.Bridge) && OwnDirectRule(each.Entry) is not null);

    private void CheckUnusedDelegates(BridgeEdits edits)
    {
        var called = new HashSet<string>(woven.All
            .SelectMany(each => each.Record.Calls)
            .Where(call => edits.Bridge.IsNamed(call.Bridge))
            .Select(call => call.Method));
        var unused = edits.Methods()
            .Where(method => method.HasAttribute(KnownAttributes.LayoutDelegate))
            .Where(method => !edits.Called.Contains(method) && !called.Contains(method.Identity()));
        foreach (var method in unused)
        {
            plan.Diagnostics.Warning(
                DiagnosticCode.UnusedDelegate,
                method.FindSource(),
                $"Nothing calls the delegate {method.Signature()}. Add a rule for it, correct its name, or remove it.");
        }
    }
}

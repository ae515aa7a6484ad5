using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Signatures;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace LayoutWeaver.Core.Shims;

/// <summary>
/// Finds each <c>Shim.For</c> in a project, rewrites its lambda, and derives the ordinary rules that it needs. It runs
/// before the passes, and unlike them edits at once, so that they take no lambda for a use of its member.
/// </summary>
internal sealed class ShimReader(WeavePlan plan, ModulePlan project, ShimScope scope)
{
    private const string CapturingType = "LayoutWeaver.Runtime.Capturing";

    /// <summary>Returns the rules of the project's shims, and of those in the libraries that it references.</summary>
    public static List<DerivedRule> Read(WeavePlan plan, ModulePlan project, WeaveRequest request)
    {
        var scope = new ShimScope(request, project.Module);
        if (project.Module.HasTypeReference(ShimApi.TypeName))
        {
            new ShimReader(plan, project, scope).Read();
        }

        var shared = plan.Assemblies.Libraries
            .Where(library => library != project.Module && library.HasTypeReference(CapturingType))
            .SelectMany(library => WeaveRecord.Read(library, plan.Diagnostics)?.Shims ?? []);
        return scope.Spread(project.Record.Shims.Concat(shared));
    }

    /// <summary>The <c>Shim.For</c> that a chain of calls starts from, if it is in the same method.</summary>
    private static Instruction? StartOf(Instruction call, ValueFlow flow) =>
        flow.OriginOf(call, 0) is { } origin && origin.ShimCall() is { } name
            ? name == "For" ? origin : StartOf(origin, flow)
            : null;

    private void Read()
    {
        var shims = project.Module.GetTypes().SelectMany(type => type.Methods)
            .Where(method => method.HasIl() && method.Body.Instructions.Any(each => each.ShimCall() == "For"))
            .ToList()
            .SelectMany(ShimsIn)
            .ToList();

        // All are rewritten before any use is looked for.
        foreach (var (shim, sites) in shims.ConvertAll(shim => (shim, LambdaRewrite.Apply(shim))))
        {
            var rules = shim.Rules(scope);
            sites.Operand = ShimSite.Write(rules.Select(rule => rule.Site));
            LambdaRewrite.Trust(shim.Call, project.Module);
            project.Changes.Add(new Change(ChangeKind.Captured, shim.Member.Signature()));
            project.Record.Shims.AddRange(rules);
            if (rules.TrueForAll(rule => rule.Site.Assembly.Length == 0))
            {
                WarnOfNoUse(shim);
            }
        }
    }

    private List<FoundShim> ShimsIn(MethodDefinition method)
    {
        var calls = method.Body.Instructions.Where(each => each.ShimCall() is not null)
            .Select(call => (Instruction: call, Source: method.FindSource(call))).ToList();
        method.Body.SimplifyMacros();
        var (flow, shims) = (new ValueFlow(method.Body), new List<FoundShim>());
        var behaviours = calls.Where(call => call.Instruction.ShimCall() is "Returns" or "Runs" or "DoesNothing")
            .ToLookup(call => StartOf(call.Instruction, flow));
        foreach (var (call, source) in calls.Where(call => call.Instruction.ShimCall() == "For"))
        {
            Reporting(source, () =>
            {
                var shim = new FoundShim(call, source, plan, scope);
                var check = new BehaviourCheck(shim, flow);
                shim.IsUse |= shim.Lambda.IsNew && behaviours[call].Any(each => check.GivesResult(each.Instruction));
                behaviours[call].ForEach(each => Reporting(each.Source, () => check.Run(each.Instruction)));
                shims.Add(shim);
            });
        }

        method.Body.OptimizeMacros();
        return shims;
    }

    private void Reporting(SourceLocation? source, Action read)
    {
        try
        {
            read();
        }
        catch (ShimException mistake)
        {
            plan.Diagnostics.Error(mistake.Code, source, mistake.Message);
        }
    }

    private void WarnOfNoUse(FoundShim shim)
    {
        var packages = scope.UsersOutside(shim.Member);
        var advice = packages.Count == 0
            ? "No package uses it either: check the overload."
            : $"It is used by {string.Join(", ", packages)}. To shim it there, add "
                + $"<Assembly Name=\"{packages[0]}\"><Shims /></Assembly> to FodyWeavers.xml.";
        plan.Diagnostics.Warning(
            DiagnosticCode.ShimReachesNoUse,
            shim.Source,
            "This shim has no effect: neither the project nor a project that it references uses "
                + $"{shim.Member.Signature()}. {advice}");
    }
}

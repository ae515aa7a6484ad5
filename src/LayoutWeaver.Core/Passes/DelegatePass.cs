using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Binding.Native;
using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Passes;

/// <summary>Makes methods call their delegates: directly if the bridge is at hand, by name if it comes later.</summary>
internal sealed class DelegatePass(WeavePlan plan, ModulePlan module)
{
    private readonly LateCallNames lateNames = new();

    private bool hasWideImports;

    public static void Plan(WeavePlan plan, ModulePlan module)
    {
        var pass = new DelegatePass(plan, module);
        pass.Plan();
        if (pass.hasWideImports)
        {
            var others = module.Types.All.SelectMany(NativeMethod.In).Select(native => native.Method)
                .Except(module.Claims.Of<Rule>().Select(each => each.Method));
            plan.Add(AutoCharSet.PlanWidening(module.Types.All, others));
        }
    }

    private void Plan()
    {
        var delegations = module.Claims.Of<Rule>()
            .Where(each =>
                each.Rule is DelegateRule or DelegateNativesRule && HasRoomForOriginal(each.Method, each.Rule))
            .Select(each => Describe(each.Method, each.Rule))
            .ToList();
        var bound =
            new HashSet<MethodDefinition>(delegations.SelectMany(each => each.Matches).Select(each => each.Delegate));
        foreach (var delegation in delegations)
        {
            var (rule, site, search) = (delegation.Rule, delegation.Site, delegation.Search);
            if (delegation.Matches is [var match])
            {
                PlanDirectCall(delegation, match);
                continue;
            }

            if (rule.Origin.IsDefault && !site.IsLate)
            {
                PlanUnbound(delegation, search.IsMerelyMissing(delegation.Matches, bound));
                continue;
            }

            module.Expected.Add(new ExpectedDelegate(rule, site.TypeName, delegation.Names[0], search.Shape));
            if (site.IsLate)
            {
                PlanLateCall(delegation);
            }
            else if (delegation.Missing == MissingMode.Error || !search.IsMerelyMissing(delegation.Matches, bound))
            {
                plan.Diagnostics.Add(search.Explain(delegation.Matches, rule.Location, site.Assembly));
            }
            else if (site.Type is null && rule.Replacements.Any())
            {
                // A misspelt To would otherwise pass for a class that has no delegates.
                plan.Bridges.ReportNotFound(rule, site);
            }
            else
            {
                PlanMissing(delegation);
            }
        }
    }

    private Delegation Describe(MethodDefinition method, Rule rule)
    {
        var className = rule.Replacements.FirstOrDefault() ?? DelegateNames.ClassFor(method.DeclaringType);
        var libraryImport = rule is DelegateNativesRule { Library: not null } ? module.Claims.NativeOf(method) : null;
        return new Delegation(method, rule, plan.Bridges.Locate(module.Module, rule, className), libraryImport);
    }

    private bool HasRoomForOriginal(MethodDefinition method, Rule rule)
    {
        if (method.FindOriginal() is not { } taken)
        {
            return true;
        }

        var (code, reason) = module.Record.Delegates.Find(each => each.Method == method.Identity()) is { } earlier
            ? (DiagnosticCode.AlreadyWoven, $"{earlier.Rule} already did. Weave the original, or remove this rule")
            : (DiagnosticCode.NameTaken, $"its type already has a method {taken.Name}. Rename that method");
        plan.Error(code, rule, $"{method.Signature()} cannot be delegated: {reason}.");
        return false;
    }

    private void PlanDirectCall(Delegation delegation, DelegateMatch match)
    {
        var method = (match.IsForInnerImport ? delegation.Inner : null) ?? delegation.Method;
        var originalName = DelegateNames.OriginalOf(method);
        var binding = match.Binding with { SetsLastError = delegation.SetsLastError };
        module.DelegateClasses.Add((method.DeclaringType, match.Delegate.DeclaringType));
        plan.Add(module, delegation.Change(match.Delegate.Name), () =>
        {
            Originals.Extract(method, originalName);
            IlWriter.Append(method, il => binding.Emit(il, match.Delegate));
        });
        hasWideImports |= delegation.Import?.PInvokeInfo.IsCharSetAuto == true && match.Delegate.TakesUtf16();
        Record(delegation, method, originalName, late: () => null);
        plan.Finally(() => module.Record.Calls.Add((delegation.Site.Assembly, match.Delegate.Identity())));
    }

    private void PlanLateCall(Delegation delegation)
    {
        var (method, inner, signature) = (delegation.Method, delegation.Inner, delegation.Method.UniqueSignature());
        var (name, originalName) = (lateNames.For(delegation), DelegateNames.OriginalOf(method));
        var innerName = inner is null ? "" : lateNames.ForAdapter(delegation);
        var stub = delegation.Missing == MissingMode.Keep ? module.Claims.StubOf(method)?.Fallback : null;
        plan.Add(module, delegation.Change(delegation.Names[0]), () =>
        {
            OpenSignature(delegation.Search.Shape);
            CallByName(delegation, method, originalName, name);

            // Only the bridge can tell whether it takes a LibraryImport's declared types or its native ones.
            if (inner is not null)
            {
                CallByName(delegation, inner, DelegateNames.OriginalOf(inner), innerName);
            }
        });
        Record(delegation, method, originalName, () =>
            new LateCall(name, signature, delegation.Missing, stub, inner?.Identity() ?? "", innerName));
    }

    private void CallByName(Delegation delegation, MethodDefinition method, string originalName, string name)
    {
        var shape = CallShape.Of(method);
        var callee = delegation.Site.NameIn(module.Module, name, shape).Instantiate(shape.Generics);
        var binding = CallBinding.Direct(shape) with { SetsLastError = delegation.SetsLastError };
        Originals.Extract(method, originalName);
        IlWriter.Append(method, il => binding.EmitCall(il, callee));
    }

    /// <summary>A bridge that is compiled against this module must be able to name what its delegate takes.</summary>
    private void OpenSignature(CallShape shape)
    {
        var constraints = shape.Generics.SelectMany(each => each.Constraints).Select(each => each.ConstraintType);
        var types = shape.Parameters.Append(shape.ReturnType).Concat(constraints).SelectMany(TypeMap.NamedTypes);
        foreach (var type in types.OfType<TypeDefinition>().Where(type => !type.IsVisibleOutside()))
        {
            module.Changes.Add(new Change(ChangeKind.Publicized, type.DisplayName(), "a delegate takes it"));
            Access.MakePublic(type);
        }
    }

    private void PlanUnbound(Delegation delegation, bool isMerelyMissing)
    {
        if (isMerelyMissing && delegation.Missing != MissingMode.Throw)
        {
            PlanMissing(delegation);
            return;
        }

        var (method, originalName) = (delegation.Method, DelegateNames.OriginalOf(delegation.Method));
        var message =
            UnboundDefault.Explain(delegation.Search, delegation.Site.Assembly, delegation.Rule.Origin.Project);
        plan.Add(module, new Change(ChangeKind.Stubbed, method.UniqueSignature(), "throws"), () =>
        {
            Originals.Extract(method, originalName);
            IlWriter.Append(method, il => il.Throw(message));
        });
    }

    private void PlanMissing(Delegation delegation)
    {
        var (method, mode) = (delegation.Method, delegation.Missing);
        if (mode == MissingMode.Keep)
        {
            module.Claims.Release(method);
            return;
        }

        var native = new ListenerCall(method, method.UniqueSignature(), CallTraits.Native);
        var change = new Change(ChangeKind.Stubbed, native.Signature, mode == MissingMode.Throw ? "throws" : "");
        var (className, function) = (delegation.Site.TypeName, delegation.Names[0]);
        plan.Add(module, change, () =>
        {
            DetachedBody.TakeFrom(method);
            IlWriter.Append(method, il => MissingNative.Emit(il, native, mode, className, function));
        });
    }

    // Rename and Refactor come later, and the record must name methods as the woven assembly does.
    private void Record(Delegation delegation, MethodDefinition method, string originalName, Func<LateCall?> late) =>
        plan.Finally(() =>
        {
            if (!plan.Removals.Contains(method))
            {
                module.Record.Delegates.Add(delegation.Entry(method, originalName) with { Late = late() });
            }
        });
}

using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>Finds the methods of a module that a rule would replace or remove.</summary>
internal sealed class MethodSelector(WeavePlan plan, ModulePlan module)
{
    private readonly RuleMatcher matcher = plan.Matcher;

    /// <summary>The natives among the methods found so far.</summary>
    public Dictionary<MethodDefinition, NativeMethod> Natives { get; } = [];

    public IEnumerable<MethodDefinition> MethodsOf(Rule rule) => rule switch
    {
        DelegateRule each => Named(rule, each.Type, each.Method),
        OverrideRule each => Named(rule, each.Type, each.Method),
        DelegateNativesRule each => NativesOf(rule, each.Type, each.Library),
        StubNativesRule each => NativesOf(rule, each.Type, each.Library),
        DeleteReturnsRule each => Returning(each),
        _ => [],
    };

    private static TypeReference Returned(MethodDefinition method) =>
        (method.ReturnType.Referent() as GenericInstanceType)?.ElementType ?? method.ReturnType.Referent();

    private IEnumerable<MethodDefinition> Named(Rule rule, TypePattern typePattern, MemberPattern pattern)
    {
        // A glob must not catch the delegates themselves, nor the originals of an earlier weave.
        var types = matcher.Candidates(rule, typePattern, module)
            .Where(type => typePattern.IsExact || !type.IsDelegateClass())
            .ToList();
        var methods = types.SelectMany(type => pattern.Select(type.Methods))
            .Where(method => pattern.IsExact || !method.IsOriginal())
            .ToList();
        if (methods.Count == 0 && module.Types.Find(typePattern).Count > 0)
        {
            var names =
                from method in types.SelectMany(type => type.Methods)
                where !method.HasCompilerName()
                select method.Name
                    + (pattern.NamesOverload ? CSharpSpelling.ParameterList(method, qualified: false) : "");
            var miss = new Miss(1, $"No method of {typePattern} matches '{pattern}'.");
            matcher.Missed(rule, miss.Offering(pattern.Text, names));
        }

        return methods.Where(method => IsEligible(rule, method, isNamed: typePattern.IsExact && pattern.IsExact));
    }

    private IEnumerable<MethodDefinition> NativesOf(Rule rule, TypePattern? typePattern, LibraryName? library)
    {
        var types = typePattern is null
            ? [.. module.Types.All.Where(type => !plan.Removals.Contains(type))]
            : matcher.Candidates(rule, typePattern, module);

        // What another rule has kept of a native, to fall back on, is a default rule's to serve.
        var all = types.SelectMany(NativeMethod.In)
            .Where(native => rule.Origin.IsDefault || !native.Method.IsOriginal())
            .ToList();
        var found = all.FindAll(IsWanted);
        if (found.Count == 0 && types.Count > 0)
        {
            var place = typePattern?.Text ?? module.Module.AssemblyName();
            var libraries = all.Select(native => native.Library?.Name).WhereNotNull();
            var lack = library is null ? "has no native methods" : $"imports nothing from '{library}'";
            var miss = new Miss(1, $"{place} {lack}.")
            {
                Refine = () => Elsewhere.InOtherRuntime(
                    module.Module, lack, other => other.GetTypes().SelectMany(NativeMethod.In).Any(IsWanted)),
            };
            matcher.Missed(rule, library is null ? miss : miss.Offering(library.Name, libraries));
        }

        found.ForEach(native => Natives[native.Method] = native);
        return found.Select(native => native.Method).Where(method => IsEligible(rule, method, isNamed: false));

        bool IsWanted(NativeMethod native) => library is null || native.Library == library;
    }

    private IReadOnlyList<MethodDefinition> Returning(DeleteReturnsRule rule)
    {
        var types = matcher.Candidates(rule, rule.Type, module);
        var methods =
            types.SelectMany(type => type.Methods).Where(each => !each.IsConstructor && !each.HasCompilerName());
        return types.Count == 0 ? [] : matcher.Expect(
            rule,
            methods.Where(method => rule.Returns.Matches(Returned(method))),
            new Miss(1, $"No method of {rule.Type} returns '{rule.Returns}'.")
                .Offering(rule.Returns.Text, methods.Select(method => Returned(method).DisplayName())));
    }

    /// <summary>A method that cannot be woven is an error where it was asked for by name, and else a warning.</summary>
    private bool IsEligible(Rule rule, MethodDefinition method, bool isNamed)
    {
        const DiagnosticCode Code = DiagnosticCode.UnsupportedMethod;
        if (Eligibility.WhyNoCode(method) is { } noCode)
        {
            matcher.Missed(rule, isNamed
                ? new Miss(2, Refusal(noCode)) { Code = Code, Advice = "" }
                : new Miss(2, $"The rule matches nothing that has code: {Refusal(noCode)}"));
            return false;
        }

        matcher.Matched(rule);
        if (Eligibility.WhyUnsupported(method, movesCode: rule is DelegateRule) is { } reason)
        {
            plan.Diagnostics.Add(new Diagnostic(Code, IsError: isNamed, rule.Location, Refusal(reason)));
            return false;
        }

        return true;

        string Refusal(string reason) => $"{method.Signature()} cannot be woven: {reason}.";
    }
}

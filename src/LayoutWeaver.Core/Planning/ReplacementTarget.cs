using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>The type that Rename or Refactor puts in another's place.</summary>
/// <param name="Refer">Makes the woven module's reference to it.</param>
/// <param name="IsLate">Whether its bridge is compiled later, and is checked then.</param>
internal sealed record ReplacementTarget(Func<TypeReference> Refer, bool IsLate = false)
{
    public static Diagnostic WrongKind(TypeDefinition replacement, string kind, SourceLocation? location) => new(
        DiagnosticCode.IncompatibleReplacement,
        IsError: true,
        location,
        $"The replacement {replacement.DisplayName()} ({replacement.Kind()}) is not of the same kind as the type it "
            + $"replaces ({kind}). Make them alike.");

    /// <summary>The type at a site that is late or has it; null after an error.</summary>
    public static ReplacementTarget? At(
        BridgeSite site, TypeReference old, Rule rule, WeavePlan plan, ModulePlan module)
    {
        var (woven, model) = (module.Module, old.TryResolve());
        if (site.Type is not { } type)
        {
            module.RecordLateType(site, model?.Kind() ?? "", rule);
            return new ReplacementTarget(ReferByName, IsLate: true);
        }

        if (model is not null && model.Kind() != type.Kind())
        {
            plan.Diagnostics.Add(WrongKind(type, model.Kind(), rule.Location));
            return null;
        }

        return new ReplacementTarget(() =>
        {
            // Its users may have used internal members of the old type.
            Access.Grant(woven, type);
            if (plan.Assemblies.Libraries.Contains(type.Module))
            {
                Access.Grant(woven, site.Assembly);
            }

            return woven.Adopt(type);
        });

        TypeReference ReferByName()
        {
            var late = site.NameIn(woven);
            late.IsValueType = model?.IsValueType ?? old.IsValueType;
            return late;
        }
    }
}

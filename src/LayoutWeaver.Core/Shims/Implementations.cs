using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;

namespace LayoutWeaver.Core.Shims;

/// <summary>Finds the methods that a virtual call can reach.</summary>
internal static class Implementations
{
    /// <summary>The method that serves a type; null where that is left to its subclasses or implementers.</summary>
    public static MethodDefinition? In(TypeDefinition type, MethodDefinition declared)
    {
        if (!declared.IsVirtual)
        {
            return declared;
        }

        var self = type.SelfInstance();
        var contracts = self.SelfAndSupertypes().Where(each => each.TryResolve() == declared.DeclaringType).ToList();
        var found =
            from owner in self.SelfAndBases()
            from method in owner.TryResolve()?.Methods.OrderByDescending(each => each.HasOverrides).AsEnumerable() ?? []
            where method == declared
                || (method.HasOverrides && method.Overrides.Any(slot => slot.TryResolve() == declared))
                || (method.Name == declared.Name && method.IsVirtual && Fills(method, owner))
            select method;
        return (found.FirstOrDefault() ?? declared) is { IsAbstract: false } implementation ? implementation : null;

        bool Fills(MethodDefinition method, TypeReference owner) => declared.DeclaringType.IsInterface
            ? contracts.Exists(contract => Hierarchy.SameSlot(method, owner, declared, contract))
            : method.OverriddenMethods().Contains(declared);
    }

    /// <summary>Those of a type of the libraries, and of all in sight that derive from it or implement it.</summary>
    public static List<MethodDefinition> Below(TypeDefinition receiver, MethodDefinition declared, WeavePlan plan)
    {
        List<ModuleDefinition> modules = [receiver.Module];
        var isOpen = declared.IsVirtual && !receiver.IsSealed;
        for (var index = 0; isOpen && index < modules.Count; index++)
        {
            modules.AddRange([.. plan.DependentsOf(modules[index]).Except(modules)]);
        }

        var types = !isOpen ? [receiver] : modules.SelectMany(module => module.GetTypes())
            .Where(type => type.SelfAndSupertypes().Any(each => each.TryResolve() == receiver));
        return [.. types.Select(type => In(type, declared)).WhereNotNull().Distinct()];
    }
}

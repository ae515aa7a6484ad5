using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Binding.Native;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Records;

namespace LayoutWeaver.Core.Linking;

/// <summary>Moved code that an <c>[Original]</c> declaration names.</summary>
/// <param name="Original">The method that holds it.</param>
/// <param name="Binding">How the declaration calls it; null if their signatures do not fit.</param>
/// <param name="ByLibrary">Whether it is one of a native function's imports, which are all as good.</param>
internal sealed record OriginalCandidate(MethodDefinition Original, CallBinding? Binding, bool ByLibrary)
{
    /// <summary>The real P/Invoke comes before the code around it, which would lead back to the delegate.</summary>
    public (bool, int?, bool) Distance => (ByLibrary && !IsImport, Binding?.Cost, Original.IsStatic);

    private bool IsImport => Original.AsImport().IsPInvokeImpl;
}

/// <summary>Finds what a bridge's <c>[Original]</c> declarations stand for.</summary>
internal sealed class OriginalFinder(WovenAssemblies woven, ModuleDefinition bridge)
{
    public static IEnumerable<MethodDefinition> DelegatesBeside(MethodDefinition declaration) =>
        declaration.DeclaringType.Methods.Where(each => DelegateNames.ToOriginal(each.Name) == declaration.Name);

    /// <summary>The originals of that name; those that the declaration's own class serves, if it serves any.</summary>
    public IReadOnlyList<OriginalCandidate> Find(MethodDefinition declaration)
    {
        if (declaration.Name == DelegateNames.StaticInitializerOriginal)
        {
            return
            [
                .. from type in woven.All.SelectMany(each => each.Module.GetTypes())
                   from method in type.Methods
                   where method.Name == declaration.Name
                       && DelegateNames.ClassFor(type) == declaration.DeclaringType.FullName
                   select Bind(declaration, method, byLibrary: false),
            ];
        }

        var named = woven.DelegatesByOriginal[declaration.Name].ToList();
        var served = named.FindAll(each => bridge.FindType(each.Entry.Class) == declaration.DeclaringType);
        return
        [
            .. from each in served.Count > 0 || DelegatesBeside(declaration).Any() ? served : named
               from original in OriginalsOf(each.Module, each.Entry)
               select Bind(declaration, original, each.Entry.ByLibrary),
        ];
    }

    private IEnumerable<MethodDefinition> OriginalsOf(ModuleDefinition module, DelegatedMethod entry)
    {
        var inner = woven.FindMethod(module, entry.Type, entry.Late?.Inner ?? "");
        var method = woven.FindMethod(module, entry.Type, entry.Method);
        return [.. (inner?.FindOriginal()).OrNone(), .. (method?.FindSibling(entry.Original)).OrNone()];
    }

    private OriginalCandidate Bind(MethodDefinition declaration, MethodDefinition original, bool byLibrary)
    {
        var (from, to) = (CallShape.Of(declaration), CallShape.Of(original));
        var native = byLibrary && original.AsImport().IsPInvokeImpl ? NativeBinder.BindOriginal(from, to) : null;
        return new OriginalCandidate(original, native ?? new ManagedBinder(bridge).BindOriginal(from, to), byLibrary);
    }
}

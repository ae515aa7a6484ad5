using System.Reflection;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Shims;

/// <summary>The member that a lambda names, and where the build has woven it.</summary>
internal sealed class ShimmedMember
{
    private readonly Type[] typeArguments;

    public ShimmedMember(MethodBase method, IReadOnlyList<ShimSite> sites)
    {
        (Method, Sites) = (method, sites);
        Signatures = [.. sites.Select(site => site.Signature).Distinct()];
        IsNew = method.IsConstructor && sites[0].IsUse;
        HasReceiver = !method.IsStatic && !IsNew;
        Result = IsNew ? method.DeclaringType! : (method as MethodInfo)?.ReturnType ?? typeof(void);
        Operands =
        [
            .. HasReceiver ? [method.DeclaringType!] : Type.EmptyTypes,
            .. method.GetParameters().Select(each => each.ParameterType),
        ];

        // An override may be in a class with other type parameters. There the receiver tells the instantiation.
        typeArguments = method.IsStatic || method.IsConstructor ? MethodCall.TypeArgumentsOf(method)
            : method.IsGenericMethod ? method.GetGenericArguments()
            : [];
        IsGenericMethod = method.IsGenericMethod;
    }

    public MethodBase Method { get; }

    public IReadOnlyList<ShimSite> Sites { get; }

    /// <summary>Several for a virtual member: one for each implementation.</summary>
    public string[] Signatures { get; }

    /// <summary>Whether the shim makes the instance, where otherwise it runs as the constructor's body.</summary>
    public bool IsNew { get; }

    public bool HasReceiver { get; }

    /// <summary>The types of the receiver, if any, and the parameters.</summary>
    public Type[] Operands { get; }

    public Type Result { get; }

    private bool IsGenericMethod { get; }

    /// <summary>Whether a call with one of its signatures is one of this member, whatever its arguments.</summary>
    public bool IsCalledBy(MethodCall call) =>
        IsGenericMethod == call.Has(CallTraits.GenericMethod)
        && (typeArguments.Length == 0 || call.TypeArguments.Reverse().Take(typeArguments.Length).Reverse()
            .SequenceEqual(typeArguments))
        && (!Method.IsConstructor || IsNew == call.Has(CallTraits.Use))
        && (Signatures.Length == 1 || ReachesFirst(call));

    public object? OperandOf(MethodCall call, int position) =>
        !HasReceiver ? call.Arguments[position] : position == 0 ? call.Instance : call.Arguments[position - 1];

    public void SetOperand(MethodCall call, int position, object? value)
    {
        if (HasReceiver && position == 0)
        {
            (call.Instance, call.MayHaveChangedInstance) = (value, true);
        }
        else
        {
            call.Arguments[position - (HasReceiver ? 1 : 0)] = value;
        }
    }

    /// <summary>The implementation that a virtual call reaches first.</summary>
    public ShimSite? SiteFor(Type? receiver)
    {
        for (var type = receiver; type is not null; type = type.BaseType)
        {
            var name = (type.IsGenericType ? type.GetGenericTypeDefinition() : type).FullName + "#";
            if (Sites.FirstOrDefault(each => each.Signature.StartsWith(name, StringComparison.Ordinal)) is { } site)
            {
                return site;
            }
        }

        return null;
    }

    public override string ToString() => Signatures[0];

    // An override's call to its base is no call of its own.
    private bool ReachesFirst(MethodCall call) =>
        SiteFor(call.Instance?.GetType()) is not { } site || site.Signature == call.Signature;
}

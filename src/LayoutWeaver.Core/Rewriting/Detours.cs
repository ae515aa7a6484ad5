using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Signatures;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Rewriting;

/// <summary>
/// Adds static methods for redirected uses to call. Each does something first, and may then use the real member.
/// </summary>
internal sealed class Detours(ModuleDefinition module)
{
    private const MethodAttributes Attributes =
        MethodAttributes.Assembly | MethodAttributes.Static | MethodAttributes.HideBySig;

    private readonly Dictionary<(object, MethodDefinition, TypeDefinition), MethodDefinition> added = [];

    /// <summary>Sends the receivers of one class to a stand-in, and leaves the others to the real member.</summary>
    public MethodDefinition ForHeir(
        CallSiteUse use, MethodDefinition member, TypeDefinition heir, MethodReference to) =>
        Add((heir, to.FullName), use, member, il =>
        {
            var other = UnlessHeir(il, heir);
            il.LoadArgument(0).Emit(OpCodes.Castclass, module.Adopt(heir));
            LoadArguments(il, from: 1).Call(to.Instantiate(il.Method.GenericParameters)).Emit(OpCodes.Ret).Add(other);
        });

    /// <summary>Offers the use to the listeners: any use, or those whose receiver is of one class.</summary>
    public MethodDefinition ForListeners(CallSiteUse use, MethodDefinition member, string name, TypeDefinition? heir) =>
        Add(name, use, member, il =>
        {
            var other = UnlessHeir(il, member.HasThis ? heir : null);
            new ListenerCall(member, name, CallTraits.Use | CallTraits.HasOriginal).Offer(il).Add(other);
        });

    /// <summary>Throws <see cref="NotSupportedException"/>, for the same uses.</summary>
    public MethodDefinition Refusing(CallSiteUse use, MethodDefinition member, string message, TypeDefinition? heir) =>
        Add(message, use, member, il =>
        {
            var other = UnlessHeir(il, member.HasThis ? heir : null);
            il.Throw(message).Add(other);
        });

    /// <summary>Returns the label to which a receiver of another class jumps.</summary>
    private static Instruction UnlessHeir(IlWriter il, TypeDefinition? heir)
    {
        var other = IlWriter.Label();
        if (heir is not null)
        {
            il.LoadArgument(0).Emit(OpCodes.Isinst, il.Module.Adopt(heir)).Emit(OpCodes.Brfalse, other);
        }

        return other;
    }

    private static IlWriter LoadArguments(IlWriter il, int from)
    {
        Enumerable.Range(from, il.Method.Parameters.Count - from).ForEach(position => il.LoadArgument(position));
        return il;
    }

    private MethodDefinition Add(object purpose, CallSiteUse use, MethodDefinition member, Action<IlWriter> first)
    {
        // What is private or protected can be used only from within the caller's type.
        var isOpen = member.IsPublic && (member.DeclaringType.IsVisibleOutside() || !member.DeclaringType.IsNested);
        var host = Helpers.ClassIn(module, isOpen ? null : use.Caller.DeclaringType);
        return added.GetOrAdd((purpose, member, host), _ =>
        {
            var name = $"<{DelegateNames.For(member)[0]}>{host.Methods.Count}";
            var detour = new MethodDefinition(name, Attributes, module.TypeSystem.Void);
            host.Methods.Add(detour);
            CallShape.OfUse(member).Stamp(detour, module).Body.InitLocals = true;
            IlWriter.Append(detour, il =>
            {
                first(il);
                var code = member.IsConstructor ? OpCodes.Newobj
                    : member is { HasThis: true, DeclaringType.IsValueType: false } ? OpCodes.Callvirt
                    : OpCodes.Call;
                LoadArguments(il, from: 0).Emit(code, il.Own(member)).Emit(OpCodes.Ret);
            });
            return detour;
        });
    }
}

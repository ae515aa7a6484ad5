using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Tool.Inputs;

/// <summary>
/// After a command failed for no known reason, reads all of an assembly to learn whether it is the cause.
/// </summary>
internal sealed class DamageSearch : ReferenceWalker
{
    public static Diagnostic? In(string path)
    {
        if (!Survives(path, withSymbols: false))
        {
            return AssemblyFile.Unreadable(path, AssemblyFile.Damaged);
        }

        return Survives(path, withSymbols: true)
            ? null
            : AssemblyFile.Unreadable(path, "its symbols are damaged. Build it again, or delete its PDB.");
    }

    protected override TypeReference VisitType(TypeReference type)
    {
        _ = type.TryResolve();
        return type.Name.Length > 0 && type.Scope is not null ? type : throw new BadImageFormatException();
    }

    protected override TypeReference VisitGenericParameter(GenericParameter parameter) =>
        parameter.Owner is null ? throw new BadImageFormatException() : parameter;

    private static bool Survives(string path, bool withSymbols)
    {
        try
        {
            using var assemblies = new AssemblyFiles([], InstalledFramework.Files);
            using var module = assemblies.Read(path);
            if (withSymbols)
            {
                SymbolFiles.Read(module, path);
            }

            module.ImmediateRead();
            new DamageSearch().WalkModule(module);
            return module.GetTypes().All(type => type.Name.Length > 0 && type.Methods.All(IsWhole));
        }
        catch (Exception)
        {
            return false;
        }
    }

    // Cecil reads a token that leads nowhere as null, and a type parameter that nobody declares as ownerless.
    private static bool IsWhole(MethodDefinition method)
    {
        _ = (method.Identity(), method.FindSource(), method.PInvokeInfo?.Module.Name);
        return !method.HasIl() || method.Body.Instructions.All(instruction => instruction.Operand switch
        {
            null => instruction.OpCode.OperandType == OperandType.InlineNone,
            MethodReference or FieldReference => ((MemberReference)instruction.Operand).DeclaringType is not null,
            _ => true,
        });
    }
}

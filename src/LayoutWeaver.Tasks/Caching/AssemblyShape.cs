using System.Text;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>
/// A digest of what binding and the compiler can see of an assembly: everything but its method bodies. A reference
/// assembly will not do, as it leaves out the internal methods that delegates may be, and what a rule makes public.
/// </summary>
internal sealed class AssemblyShape
{
    private readonly StringBuilder text = new();

    // A module has few types and constructors, and spells each anew whenever it is asked.
    private readonly Dictionary<MemberReference, string> names = [];

    public static string Of(string path)
    {
        try
        {
            using var nothing = new AssemblyFiles([], []);
            using var module = nothing.Read(path);
            var shape = new AssemblyShape();
            shape.Add(module);
            return Digest.Of([shape.text.ToString()]);
        }
        catch (Exception exception) when (FileFaults.IsDamage(exception))
        {
            return Digest.OfFile(path);
        }
    }

    // Lambdas, local functions and state machines come and go with the bodies.
    private static bool IsGenerated(string name) =>
        name.StartsWith("<", StringComparison.Ordinal) || name.Contains("/<");

    private static bool ComesWithBodies(CustomAttribute attribute) =>
        attribute.AttributeType.Name.EndsWith("StateMachineAttribute", StringComparison.Ordinal)
        || attribute.AttributeType.Name == "AssemblyInformationalVersionAttribute";

    private void Add(ModuleDefinition module)
    {
        Word(module.Assembly?.FullName).Attributes(module.Assembly).Attributes(module);
        module.ExportedTypes.ForEach(type => Word(type.FullName).Word(type.Scope?.Name));
        module.GetTypes().Where(type => !IsGenerated(type.FullName)).ForEach(Add);
    }

    private void Add(TypeDefinition type)
    {
        Name(type).Number((int)type.Attributes).Name(type.BaseType).Number(type.PackingSize).Number(type.ClassSize);
        Attributes(type).Generics(type);
        type.Interfaces.ForEach(each => Name(each.InterfaceType).Attributes(each));
        foreach (var field in type.Fields)
        {
            Word(field.Name).Name(field.FieldType).Number((int)field.Attributes);
            Number(type.IsExplicitLayout ? field.Offset : 0).Details(field);
        }

        type.Properties.ForEach(each => Word(each.Name).Name(each.PropertyType).Attributes(each));
        type.Events.ForEach(each => Word(each.Name).Name(each.EventType).Attributes(each));
        type.Methods.Where(method => !IsGenerated(method.Name)).ForEach(Add);
    }

    private void Add(MethodDefinition method)
    {
        Word(method.Name).Number((int)method.Attributes).Number((int)method.ImplAttributes);
        Attributes(method).Generics(method).Name(method.ReturnType).Details(method.MethodReturnType);
        Number(method.Parameters.Count);
        foreach (var parameter in method.Parameters)
        {
            Word(parameter.Name).Name(parameter.ParameterType).Number((int)parameter.Attributes).Details(parameter);
        }
    }

    private void Details<T>(T owner)
        where T : IConstantProvider, IMarshalInfoProvider, ICustomAttributeProvider
    {
        Word(owner.HasConstant ? FormattableString.Invariant($"={owner.Constant}") : null);
        Number(owner.HasMarshalInfo ? (int)owner.MarshalInfo.NativeType : 0).Attributes(owner);
    }

    private AssemblyShape Generics(IGenericParameterProvider owner)
    {
        foreach (var parameter in owner.HasGenericParameters ? owner.GenericParameters : [])
        {
            Word(parameter.Name).Number((int)parameter.Attributes).Attributes(parameter);
            parameter.Constraints.ForEach(each => Name(each.ConstraintType).Attributes(each));
        }

        return this;
    }

    private AssemblyShape Attributes(ICustomAttributeProvider? owner)
    {
        if (owner is { HasCustomAttributes: true })
        {
            owner.CustomAttributes.Where(each => !ComesWithBodies(each))
                .ForEach(each => Name(each.Constructor).Word(Convert.ToBase64String(each.GetBlob())));
        }

        return this;
    }

    private AssemblyShape Name(MemberReference? member) =>
        Word(member is null ? null : names.GetOrAdd(member, each => each.FullName));

    private AssemblyShape Word(string? word)
    {
        text.Append(word).Append('\0');
        return this;
    }

    private AssemblyShape Number(int number)
    {
        text.Append(number).Append('\0');
        return this;
    }
}

using Mono.Collections.Generic;

namespace LayoutWeaver.Core.Metadata;

/// <summary>The half of <see cref="ReferenceWalker"/> that looks inside one signature or attribute.</summary>
internal abstract class SignatureWalker
{
    private readonly Func<TypeReference, TypeReference> visitLeaf;

    protected SignatureWalker() =>
        visitLeaf = leaf => leaf is GenericParameter parameter ? VisitGenericParameter(parameter) : VisitType(leaf);

    /// <summary>Called for each named type, never for an array, pointer or generic instance as a whole.</summary>
    protected abstract TypeReference VisitType(TypeReference type);

    protected virtual TypeReference VisitGenericParameter(GenericParameter parameter) => parameter;

    /// <summary>
    /// Called for each use of a method. The base only visits the types within the reference, but keeps a generic
    /// instance in step with its element and arguments.
    /// </summary>
    protected virtual MethodReference VisitMethod(MethodReference method)
    {
        if (method is GenericInstanceMethod instance)
        {
            var element = VisitMethod(instance.ElementMethod);
            var arguments = instance.GenericArguments.Select(Rewrite).ToList();
            return element == instance.ElementMethod && arguments.SequenceEqual(instance.GenericArguments)
                ? method
                : element.Instantiate(arguments);
        }

        if (VisitOwner(method))
        {
            Rewrite(method.ReturnType);
            foreach (var parameter in method.Parameters)
            {
                Rewrite(parameter.ParameterType);
            }
        }

        return method;
    }

    /// <summary>Called for each use of a field. The base only visits the types within the reference.</summary>
    protected virtual FieldReference VisitField(FieldReference field)
    {
        if (VisitOwner(field))
        {
            Rewrite(field.FieldType);
        }

        return field;
    }

    /// <summary>Called for each attribute, after its constructor and the types in its arguments.</summary>
    protected virtual void VisitAttribute(CustomAttribute attribute)
    {
    }

    protected TypeReference Rewrite(TypeReference type) => type.Map(visitLeaf);

    protected void WalkAttributes(ICustomAttributeProvider owner)
    {
        if (!owner.HasCustomAttributes)
        {
            return;
        }

        foreach (var attribute in owner.CustomAttributes)
        {
            // The arguments first: Cecil decodes them lazily, by the constructor's signature.
            for (var index = 0; index < attribute.ConstructorArguments.Count; index++)
            {
                attribute.ConstructorArguments[index] = Rewrite(attribute.ConstructorArguments[index]);
            }

            WalkNamedArguments(attribute.Fields);
            WalkNamedArguments(attribute.Properties);
            attribute.Constructor = VisitMethod(attribute.Constructor);
            VisitAttribute(attribute);
        }
    }

    protected void WalkSecurity(ISecurityDeclarationProvider owner)
    {
        if (!owner.HasSecurityDeclarations)
        {
            return;
        }

        foreach (var attribute in owner.SecurityDeclarations.SelectMany(DecodedAttributes))
        {
            attribute.AttributeType = Rewrite(attribute.AttributeType);
            WalkNamedArguments(attribute.Fields);
            WalkNamedArguments(attribute.Properties);
        }
    }

    private static IEnumerable<SecurityAttribute> DecodedAttributes(SecurityDeclaration declaration)
    {
        try
        {
            return declaration.SecurityAttributes;
        }
        catch (ResolutionException)
        {
            // An argument's enum is in an absent assembly. The declaration is then written back as it was read.
            return [];
        }
    }

    /// <summary>Says whether the signature is left to visit. A definition's is walked where it is declared.</summary>
    private bool VisitOwner(MemberReference member)
    {
        // A definition that was removed has no declaring type.
        if (member.DeclaringType is null)
        {
            return false;
        }

        Rewrite(member.DeclaringType);
        return !member.IsDefinition;
    }

    private void WalkNamedArguments(Collection<CustomAttributeNamedArgument> arguments)
    {
        for (var index = 0; index < arguments.Count; index++)
        {
            arguments[index] = new CustomAttributeNamedArgument(
                arguments[index].Name,
                Rewrite(arguments[index].Argument));
        }
    }

    private CustomAttributeArgument Rewrite(CustomAttributeArgument argument) => new(
        Rewrite(argument.Type),
        argument.Value switch
        {
            TypeReference type => Rewrite(type),
            CustomAttributeArgument boxed => Rewrite(boxed),
            CustomAttributeArgument[] items => Array.ConvertAll(items, Rewrite),
            var other => other,
        });
}

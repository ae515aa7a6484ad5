using System.Text.RegularExpressions;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Metadata;

/// <summary>Writes types and signatures the way C# does.</summary>
internal static class CSharpSpelling
{
    private static readonly HashSet<string> Keywords =
    [
        .. """
        abstract as base bool break byte case catch char checked class const continue decimal default delegate do double
        else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal
        is lock long namespace new null object operator out override params private protected public readonly ref return
        sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked
        unsafe ushort using virtual void volatile while __arglist __makeref __reftype __refvalue
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary><c>Acme.Sensor#Read(int)</c>: how messages, records and listeners name a method.</summary>
    public static string Signature(this MethodReference method, bool qualified = false) =>
        $"{method.DeclaringType.GetElementType().DisplayName()}#{method.Name}{ParameterList(method, qualified)}";

    /// <summary>The signature, with namespaces only where an overload would otherwise read the same.</summary>
    public static string UniqueSignature(this MethodDefinition method)
    {
        var hasLookalike = method.DeclaringType.Methods.Any(other => other != method
            && other.Name == method.Name
            && other.Parameters.Count == method.Parameters.Count
            && ParameterList(other, qualified: false) == ParameterList(method, qualified: false)
            && ParameterList(other, qualified: true) != ParameterList(method, qualified: true));
        return method.Signature(qualified: hasLookalike);
    }

    /// <summary>How messages name a type or member.</summary>
    public static string Describe(this MemberReference member) => member switch
    {
        TypeReference type => type.DisplayName(),
        MethodReference method => method.Signature(),
        _ => $"{member.Owner()?.DisplayName()}#{member.Name}",
    };

    public static string ParameterList(MethodReference method, bool qualified)
    {
        var types = method.Parameters.Select(each => Modifier(each) + Type(each.ParameterType.Referent(), qualified));
        return $"({string.Join(", ", types)})";
    }

    public static string Type(TypeReference type, bool qualified = true) =>
        Type(type, qualified ? named => named.Namespace : _ => "");

    /// <summary>
    /// Writes a type, with the prefix that <paramref name="qualifier"/> gives for each outermost named type.
    /// </summary>
    public static string Type(TypeReference type, Func<TypeReference, string> qualifier) => type switch
    {
        GenericParameter => Identifier(type.Name),
        ByReferenceType reference => "ref " + Type(reference.ElementType, qualifier),
        PointerType pointer => Type(pointer.ElementType, qualifier) + "*",
        ArrayType array => Array(array, qualifier),
        FunctionPointerType pointer => FunctionPointer(pointer, qualifier),
        GenericInstanceType instance => Generic(instance, qualifier),
        TypeSpecification other => Type(other.ElementType, qualifier),
        _ => Named(type, [], qualifier),
    };

    /// <summary><c>ref </c>, <c>out </c>, <c>in </c> or nothing.</summary>
    public static string Modifier(ParameterDefinition parameter) => parameter switch
    {
        _ when !parameter.ParameterType.WithoutModifiers().IsByReference => "",
        { IsOut: true, IsIn: false } => "out ",
        _ when parameter.HasAttribute(KnownAttributes.IsReadOnly) => "in ",
        _ => parameter.HasAttribute(KnownAttributes.RequiresLocation) ? "in " : "ref ",
    };

    /// <summary>
    /// Any metadata name as a C# identifier: <c>class</c> is <c>@class</c>, <c>&lt;Clone&gt;$</c> is <c>Clone</c>.
    /// </summary>
    public static string Identifier(string name) => Keywords.Contains(name) ? "@" + name : Sanitize(name);

    /// <summary>Replaces what an identifier cannot hold.</summary>
    public static string Sanitize(string name)
    {
        if (name.Length > 0 && !char.IsDigit(name[0]) && name.All(each => char.IsLetterOrDigit(each) || each == '_'))
        {
            return name;
        }

        var joined = string.Join("_", Regex.Split(name, @"\W+").Where(part => part.Length > 0));
        return joined.Length == 0 || char.IsDigit(joined[0]) ? "_" + joined : joined;
    }

    private static string Array(ArrayType array, Func<TypeReference, string> qualifier)
    {
        // C# lists the ranks from the outside in: int[][,] is an array of int[,].
        var ranks = "";
        TypeReference element = array;
        for (; element is ArrayType level; element = level.ElementType)
        {
            ranks += $"[{new string(',', level.Rank - 1)}]";
        }

        return Type(element, qualifier) + ranks;
    }

    private static string FunctionPointer(FunctionPointerType pointer, Func<TypeReference, string> qualifier)
    {
        var listed = string.Join(", ", pointer.Conventions());
        var convention = pointer.CallingConvention switch
        {
            MethodCallingConvention.Default => "",
            MethodCallingConvention.C => " unmanaged[Cdecl]",
            MethodCallingConvention.StdCall => " unmanaged[Stdcall]",
            MethodCallingConvention.ThisCall => " unmanaged[Thiscall]",
            MethodCallingConvention.FastCall => " unmanaged[Fastcall]",
            _ => listed.Length == 0 ? " unmanaged" : $" unmanaged[{listed}]",
        };
        var types = pointer.Parameters.Select(parameter => parameter.ParameterType).Append(pointer.ReturnType);
        return $"delegate*{convention}<{List(types, qualifier)}>";
    }

    private static string Generic(GenericInstanceType instance, Func<TypeReference, string> qualifier)
    {
        var (definition, arguments) = (instance.ElementType, instance.GenericArguments);
        if (definition.Is("System", "Nullable`1"))
        {
            return Type(arguments[0], qualifier) + "?";
        }

        return arguments.Count is > 1 and < 8 && definition.Is("System", $"ValueTuple`{arguments.Count}")
            ? $"({List(arguments, qualifier)})"
            : Named(definition, [.. arguments], qualifier);
    }

    private static string Named(
        TypeReference type, IReadOnlyList<TypeReference> arguments, Func<TypeReference, string> qualifier)
    {
        if (type.Namespace == "System" && TypeKeywords.Shorten(type.Name) is var keyword && keyword != type.Name)
        {
            return keyword;
        }

        // Metadata lists the arguments of every enclosing type together; C# gives each level its own.
        var used = 0;
        var levels = type.SelfAndEnclosing().Reverse().Select(level =>
        {
            var parts = level.Name.Split('`');
            var own = arguments.Skip(used)
                .Take(parts.Length > 1 && int.TryParse(parts[1], out var arity) ? arity : 0).ToList();
            used += own.Count;
            return Identifier(parts[0]) + (own.Count == 0 ? "" : $"<{List(own, qualifier)}>");
        });
        var prefix = qualifier(type.Outermost());
        var name = string.Join(".", levels);
        return prefix.EndsWith("::", StringComparison.Ordinal) ? prefix + name : TypeNames.Join(prefix, name);
    }

    private static string List(IEnumerable<TypeReference> types, Func<TypeReference, string> qualifier) =>
        string.Join(", ", types.Select(type => Type(type, qualifier)));
}

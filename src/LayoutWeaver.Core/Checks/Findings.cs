using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Checks;

/// <summary>The wording that the checks share.</summary>
internal static class Findings
{
    private const int MostListed = 25;

    public static string List(IEnumerable<string> items)
    {
        var all = items.Distinct().ToList();
        var more = all.Count > MostListed ? $" and {all.Count - MostListed} more" : "";
        return string.Join(", ", all.Take(MostListed)) + more;
    }

    public static string User(Use use, ModuleDefinition module)
    {
        var user = use.User is MemberReference member ? member.Describe() : module.AssemblyName();
        return use.Source is { } source ? $"{user} at {source}" : user;
    }

    /// <summary>A member as its type would declare it.</summary>
    public static string Member(MemberReference member)
    {
        return member switch
        {
            MethodReference { HasThis: false } method => $"static {Typed(method.ReturnType)}",
            MethodReference { Name: not ".ctor" } method => Typed(method.ReturnType),
            FieldReference field => Typed(field.FieldType),
            _ => member.Describe(),
        };

        string Typed(TypeReference type) => $"{CSharpSpelling.Type(type, qualified: false)} {member.Describe()}";
    }

    public static Diagnostic Incomplete(string replacement, IEnumerable<string> missing, SourceLocation? location) =>
        new(
            DiagnosticCode.IncompleteReplacement,
            IsError: true,
            location,
            $"The replacement {replacement} lacks what its users need. Add, or make public: {List(missing)}.");
}

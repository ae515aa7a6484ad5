using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Matching;

/// <summary>
/// The <c>Method</c> or <c>Member</c> attribute of a rule: a name, a glob, or one overload in C# spelling.
/// </summary>
internal sealed class MemberPattern
{
    private readonly Glob name;
    private readonly int? arity;

    /// <summary>How the name of every match ends. Testing this first spares most of the work in a large type.</summary>
    private readonly string ending;
    private readonly ParameterListPattern? parameters;
    private readonly ParameterListPattern? parametersWithoutAnnotations;

    public MemberPattern(string text)
    {
        Text = text;
        var open = text.IndexOf('(');
        var head = TypeNamePattern.Normalize(open < 0 ? text : text.Substring(0, open));
        var tick = head.LastIndexOf('`');
        if (tick > 0 && int.TryParse(head.Substring(tick + 1), out var count))
        {
            (head, arity) = (head.Substring(0, tick), count);
        }

        name = Glob.ForMembers(head);
        ending = head.Substring(head.LastIndexOfAny(['.', '*']) + 1);
        if (open >= 0)
        {
            parameters = new ParameterListPattern(text.Substring(open));
            parametersWithoutAnnotations = new ParameterListPattern(text.Substring(open).Replace("?", ""));
        }
    }

    public string Text { get; }

    public bool IsExact => IsLiteral || name.IsExact;

    /// <summary>Whether it means just the method that <see cref="Spell"/> gives this text for.</summary>
    public bool IsLiteral { get; init; }

    public bool NamesOverload => parameters is not null;

    /// <summary>An overload beats a name, and a name beats a glob.</summary>
    public int Specificity => (IsExact ? 2 : 0) + (NamesOverload ? 1 : 0);

    public static string Spell(MethodReference method) =>
        method.Name
        + (method.HasGenericParameters ? $"`{method.GenericParameters.Count}" : "")
        + CSharpSpelling.ParameterList(method, qualified: true);

    public bool Matches(MethodReference method) => IsLiteral
        ? Text.StartsWith(method.Name, StringComparison.Ordinal) && Text == Spell(method)
        : Matches(method, parameters);

    /// <summary>Tests a field's name. A pattern with a parameter list names only methods.</summary>
    public bool Matches(FieldReference field) => parameters is null && name.Matches(field.Name);

    public IReadOnlyList<T> Select<T>(IEnumerable<T> methods)
        where T : MethodReference
    {
        var found = methods.Where(Matches).ToList();

        // Metadata spells string? as string, but int? as itself.
        return found.Count == 0 && !IsLiteral && Text.Contains('?')
            ? [.. methods.Where(method => Matches(method, parametersWithoutAnnotations))]
            : found;
    }

    public override string ToString() => Text;

    private bool Matches(MethodReference method, ParameterListPattern? list) =>
        method.Name.EndsWith(ending, StringComparison.Ordinal)
        && MatchesName(method.Name)
        && (arity is null || arity == method.GetElementMethod().GenericParameters.Count)
        && (list is null || list.Matches(CSharpSpelling.ParameterList(method, qualified: true), 0));

    private bool MatchesName(string methodName)
    {
        if (methodName.StartsWith(".", StringComparison.Ordinal)
            || methodName.StartsWith("<", StringComparison.Ordinal))
        {
            // Constructors, lambdas and local functions must be asked for.
            return name.Text.Length > 0 && name.Text[0] == methodName[0] && name.Matches(methodName);
        }

        var dot = methodName.LastIndexOf('.');
        if (dot < 0)
        {
            return MatchesSimpleName("", methodName);
        }

        // An explicit implementation goes by Area, IShape.Area or Acme.IShape.Area.
        var member = methodName.Substring(dot + 1);
        var qualifier = TypeNames.WithoutTypeArguments(methodName.Substring(0, dot + 1));
        return name.Matches(methodName)
            || MatchesSimpleName("", member)
            || MatchesSimpleName(qualifier, member)
            || MatchesSimpleName(qualifier.Substring(qualifier.TrimEnd('.').LastIndexOf('.') + 1), member);
    }

    private bool MatchesSimpleName(string qualifier, string member)
    {
        if (name.Matches(qualifier + member))
        {
            return true;
        }

        var prefix = Array.Find(Accessors.Prefixes, each => member.StartsWith(each, StringComparison.Ordinal));
        return prefix is not null && name.Matches(qualifier + member.Substring(prefix.Length));
    }
}

using System.Text.RegularExpressions;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Rules.Reading;

/// <summary>Reads the attributes that name types, members and native libraries.</summary>
internal static class NameAttributes
{
    /// <summary>The attribute <c>Type</c>, with the <c>Except</c> that may stand beside it.</summary>
    public static TypePattern Type(this RuleElement element) =>
        element.Type("Type") with { Except = element.Except() };

    public static TypePattern? OptionalType(this RuleElement element)
    {
        var (type, except) = (element.OptionalType("Type"), element.Except());
        element.Require(type is not null || except.Count == 0, "'Type' beside 'Except', if only as Type=\"**\"");
        return type is null ? null : type with { Except = except };
    }

    public static TypePattern Type(this RuleElement element, string attribute) => new(element.Text(attribute));

    public static TypePattern? OptionalType(this RuleElement element, string attribute) =>
        element.OptionalText(attribute) is { } text ? new(text) : null;

    public static MemberPattern Member(this RuleElement element, string attribute) =>
        element.ToMember(attribute, element.Text(attribute));

    public static MemberPattern? OptionalMember(this RuleElement element, string attribute) =>
        element.OptionalText(attribute) is { } text ? element.ToMember(attribute, text) : null;

    public static LibraryName? OptionalLibrary(this RuleElement element, string attribute) =>
        element.OptionalText(attribute) is { } text ? LibraryName.Of(text) : null;

    /// <summary>The full name of one type: no glob.</summary>
    public static string TypeName(this RuleElement element, string attribute) =>
        element.ToTypeName(attribute, element.Text(attribute));

    public static string? OptionalTypeName(this RuleElement element, string attribute) =>
        element.OptionalText(attribute) is { } text ? element.ToTypeName(attribute, text) : null;

    private static List<TypePattern> Except(this RuleElement element) =>
        element.OptionalList("Except").ConvertAll(text => new TypePattern(text));

    private static MemberPattern ToMember(this RuleElement element, string attribute, string text)
    {
        if (text.Count(each => each == '(') != text.Count(each => each == ')')
            || (text.Contains('(') && text[text.Length - 1] != ')'))
        {
            element.Invalid(
                attribute,
                $"cannot be '{text}'. Write a name, a glob, or an overload such as Measure(int, ref string).");
        }

        return new MemberPattern(text);
    }

    private static string ToTypeName(this RuleElement element, string attribute, string text)
    {
        if (text.Length > 0 && !Regex.IsMatch(text, @"^[^\s*,;.+/]+([.+/][^\s*,;.+/]+)*$")
            && !Regex.IsMatch(text, @"^[\w.+/]+\{[\w, ]*\}$"))
        {
            element.Invalid(
                attribute, $"cannot be '{text}'. Write one type's full name; its assembly goes in 'Bridge'.");
        }

        return text;
    }
}

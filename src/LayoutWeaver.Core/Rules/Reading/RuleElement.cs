using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using LayoutWeaver.Core.Matching;

namespace LayoutWeaver.Core.Rules.Reading;

/// <summary>
/// One XML element, read by asking for its attributes. What was asked for is its syntax: anything else is reported
/// as unknown. A faulty attribute is reported and reads as empty, so that one run finds every fault.
/// </summary>
internal sealed class RuleElement
{
    private readonly XElement xml;
    private readonly string name;
    private readonly DiagnosticBag diagnostics;
    private readonly List<AttributeSyntax> known = [];
    private readonly List<string> missing = [];
    private readonly List<string> spelling = [];
    private bool isFaulty;
    private bool hasChildRules;

    public RuleElement(XElement xml, string name, ReadingScope outer, DiagnosticBag diagnostics)
    {
        (this.xml, this.name, this.diagnostics, Scope) = (xml, name, diagnostics, outer);
        Scope = outer with
        {
            Bridge = OptionalText("Bridge") ?? outer.Bridge,
            IsActive = ReadWhen() && outer.IsActive,
            NeededReference = OptionalText("WhenReferences") ?? outer.NeededReference,
            IsDefault = Keyword("Default", outer.IsDefault ? Flag.True : Flag.False) == Flag.True,
        };
        spelling.Clear();
    }

    private enum Flag
    {
        False,
        True,
    }

    /// <summary>The scope of this element and its children.</summary>
    public ReadingScope Scope { get; }

    public SourceLocation Location => Locate(xml);

    public IReadOnlyList<AttributeSyntax> KnownAttributes => known;

    public string Text(string attribute) => Read(new(attribute, IsRequired: true, [])) ?? "";

    public string? OptionalText(string attribute) => Read(new(attribute, IsRequired: false, []));

    /// <summary>The items between semicolons.</summary>
    public List<string> OptionalList(string attribute) =>
        [.. (OptionalText(attribute) ?? "").Split(';').Select(item => item.Trim()).Where(item => item.Length > 0)];

    /// <summary>One of an enum's names, in any letter case; required unless it has a default.</summary>
    public T Keyword<T>(string attribute, T? fallback = null)
        where T : struct, Enum =>
        Enum.TryParse<T>(Read(new(attribute, fallback is null, Enum.GetNames(typeof(T)))), out var value)
            ? value
            : fallback ?? default;

    public T Keyword<T>(string attribute, T fallback)
        where T : struct, Enum => Keyword(attribute, (T?)fallback);

    /// <summary>Reports that the element needs <paramref name="what"/>, unless the condition holds.</summary>
    public void Require(bool condition, string what)
    {
        if (!condition)
        {
            missing.Add(what);
        }
    }

    /// <summary>Reports the value of an attribute that the element has.</summary>
    public void Invalid(string attribute, string fault) => Fault(
        DiagnosticCode.InvalidAttributeValue,
        Attributes().Last(each => SameName(each.Name.LocalName, attribute)),
        $"'{attribute}' on <{name}> {fault}");

    /// <summary>Call last: the origin's text spells the attributes read so far.</summary>
    public RuleOrigin Origin()
    {
        var bridge = Scope.Bridge is null ? "" : $" Bridge=\"{Scope.Bridge}\"";
        var text = $"<{name}{string.Concat(spelling)}{bridge}{(Scope.IsDefault ? RuleOrigin.DefaultMark : "")} />";
        var isOptional = Keyword("Optional", Flag.False) == Flag.True || Scope.IsDefault;
        return new RuleOrigin(Location, text, isOptional, Scope.Bridge, Scope.Source.Project)
        {
            IsDefault = Scope.IsDefault,
            NeededReference = Scope.NeededReference is { } needed ? Glob.ForAssemblies(needed) : null,
        };
    }

    /// <summary>The child elements that have one of these names; the others are reported.</summary>
    public IEnumerable<(string Name, RuleElement Element)> Children(
        IReadOnlyCollection<string> names,
        ReadingScope? scope = null)
    {
        hasChildRules = true;
        var children = new List<(string, RuleElement)>();
        foreach (var child in xml.Elements())
        {
            var written = child.Name.LocalName;
            if (names.FirstOrDefault(each => SameName(each, written)) is { } childName)
            {
                children.Add((childName, new RuleElement(child, childName, scope ?? Scope, diagnostics)));
            }
            else
            {
                var hint = Suggestions.DidYouMean(written, names);
                diagnostics.Error(
                    DiagnosticCode.UnknownElement, Locate(child), $"<{name}> cannot hold <{written}>.{hint}");
            }
        }

        return children;
    }

    /// <summary>Reports what is unknown or missing. Returns whether the element is sound and switched on.</summary>
    public bool Finish()
    {
        var unknown =
            Attributes().Where(each => !known.Exists(syntax => SameName(syntax.Name, each.Name.LocalName))).ToList();
        foreach (var attribute in unknown)
        {
            var hint = Suggestions.DidYouMean(attribute.Name.LocalName, known.Select(syntax => syntax.Name));
            Fault(
                DiagnosticCode.UnknownAttribute,
                attribute,
                $"<{name}> has no attribute '{attribute.Name.LocalName}'.{hint}");
        }

        // A misspelt attribute is also a missing one; once is enough.
        if (missing.Count > 0 && !isFaulty)
        {
            Fault(
                DiagnosticCode.MissingAttribute, xml, $"<{name}> needs the attribute {string.Join(" and ", missing)}.");
        }

        if (!hasChildRules)
        {
            _ = Children([]);
        }

        if (xml.Nodes().OfType<XText>().FirstOrDefault(text => text.Value.Trim().Length > 0) is { } stray)
        {
            var message = $"<{name}> holds stray text. Remove it, or put it in an XML comment.";
            diagnostics.Error(DiagnosticCode.UnknownElement, Locate(stray), message);
        }

        return !isFaulty && Scope.IsActive;
    }

    private static bool SameName(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<XAttribute> Attributes() =>
        xml.Attributes().Where(attribute =>
            !attribute.IsNamespaceDeclaration && attribute.Name.Namespace == XNamespace.None);

    private string? Read(AttributeSyntax syntax)
    {
        known.Add(syntax);
        var written = Attributes().Where(attribute => SameName(attribute.Name.LocalName, syntax.Name)).ToList();
        if (written.Count == 0)
        {
            Require(!syntax.IsRequired, $"'{syntax.Name}'");
            return null;
        }

        var text = written[0].Value.Trim();
        var value =
            syntax.Keywords.Count == 0 ? text : syntax.Keywords.FirstOrDefault(keyword => SameName(keyword, text));
        var fault = written.Count > 1 ? "is given twice. Remove one."
            : value is null ? $"cannot be '{text}'. Write {string.Join(" or ", syntax.Keywords)}."
            : value.Length == 0 ? "is empty. Give it a value, or remove it."
            : null;
        if (fault is not null)
        {
            Invalid(syntax.Name, fault);
            return null;
        }

        spelling.Add($" {syntax.Name}=\"{value}\"");
        return value;
    }

    private bool ReadWhen()
    {
        if (OptionalText("When") is not { } condition)
        {
            return true;
        }

        var match = Regex.Match(condition, @"^(!?)\s*(\w+)$");
        if (!match.Success)
        {
            Invalid("When", $"cannot be '{condition}'. Write one compile constant, as in DEBUG or !DEBUG.");
        }

        return Scope.Source.Constants.Contains(match.Groups[2].Value) == (match.Groups[1].Length == 0);
    }

    private void Fault(DiagnosticCode code, XObject place, string message)
    {
        isFaulty = true;
        diagnostics.Error(code, Locate(place), message);
    }

    private SourceLocation Locate(IXmlLineInfo place) => new(Scope.File, place.LineNumber, place.LinePosition);
}

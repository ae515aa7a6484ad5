using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Delegates the natives of a type by their names, or those of a library by their entry points.</summary>
internal sealed record DelegateNativesRule(TypePattern? Type, LibraryName? Library, string? To, MissingMode Missing)
    : Rule
{
    public override IEnumerable<string> Replacements => To is null ? [] : [To];

    public static Rule Read(RuleElement element)
    {
        var (type, library) = (element.OptionalType(), element.OptionalLibrary("Library"));
        var to = element.OptionalTypeName("To");
        element.Require(type is not null || library is not null, "'Type' or 'Library'");
        element.Require(library is null || to is not null, "'To', the class that stands in for the library");
        return new DelegateNativesRule(type, library, to, element.Keyword("Missing", MissingMode.Error))
        {
            Origin = element.Origin(),
        };
    }
}

/// <summary>What becomes of a native that has no delegate.</summary>
internal enum MissingMode
{
    Error,
    Stub,
    Throw,
    Keep,
}

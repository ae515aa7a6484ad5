using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Records;

/// <summary>The rule that a <c>Shim.For</c> needs for one assembly.</summary>
/// <param name="Site">The assembly and the member.</param>
/// <param name="Type">The rule's <c>Type</c>.</param>
/// <param name="Method">The rule's <c>Method</c>.</param>
internal sealed record DerivedRule(ShimSite Site, string Type, string Method)
{
    /// <summary>Whether it is for an assembly that had no use of the member when the shim was compiled.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The first <c>Shim.For</c> that needs it, if that is in the project being built.</summary>
    public SourceLocation? Source { get; init; }

    public static DerivedRule FromFields(IReadOnlyList<string> fields) =>
        new(new ShimSite(fields[0], fields[1], IsUse: fields[2] == "use"), fields[3], fields[4]);

    public string[] ToFields() => [Site.Assembly, Site.Signature, Site.IsUse ? "use" : "method", Type, Method];

    public Rule ToRule()
    {
        var (type, method) = (new TypePattern(Type), new MemberPattern(Method) { IsLiteral = true });
        var names = $"Type=\"{Type}\" Method=\"{Method}\"";
        var text = Site.IsUse ? $"<Redirect {names} />" : $"<Override {names} Fallback=\"Original\" />";
        var origin = new RuleOrigin(
            Source ?? new SourceLocation("Shim.For"), $"{text} for Shim.For", IsOptional, Bridge: null, Project: null);
        return Site.IsUse
            ? new RedirectRule(type, method, To: null, In: null) { Origin = origin, ShimmedSignature = Site.Signature }
            : new OverrideRule(type, method, Fallback.Original) { Origin = origin, ShimmedSignature = Site.Signature };
    }
}

using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>One method that is to call a delegate. It reads the method on construction, before any edit.</summary>
internal sealed class Delegation
{
    public Delegation(MethodDefinition method, Rule rule, BridgeSite site, NativeMethod? libraryImport)
    {
        (Method, Rule, Site, Import) = (method, rule, site, libraryImport?.Import);
        Names = libraryImport is null ? DelegateNames.For(method) : DelegateNames.For(libraryImport);
        SetsLastError = method.PInvokeInfo?.SupportsLastError == true
            || method.FindAttribute(KnownAttributes.LibraryImport)?.NamedArgument("SetLastError") is true;
        Search = new DelegateSearch(CallShape.Of(method), Names, site.TypeName, site.Type)
        {
            Import = Import,
            IsImportInner = Inner is not null,
        };
        Matches = Search.Find();
    }

    public MethodDefinition Method { get; }

    public Rule Rule { get; }

    public BridgeSite Site { get; }

    /// <summary>The P/Invoke, when the method is bound by library.</summary>
    public MethodDefinition? Import { get; }

    /// <summary>The same, when it is inside a <c>LibraryImport</c>.</summary>
    public MethodDefinition? Inner => Import == Method ? null : Import;

    public IReadOnlyList<string> Names { get; }

    public bool SetsLastError { get; }

    public DelegateSearch Search { get; }

    public IReadOnlyList<DelegateMatch> Matches { get; }

    public MissingMode Missing => Rule is DelegateNativesRule { Missing: not MissingMode.Error and var mode } ? mode
        : Rule.Origin.IsDefault ? MissingMode.Throw
        : MissingMode.Error;

    public Change Change(string delegateName) =>
        new(ChangeKind.Delegated, Method.UniqueSignature(), $"{Site.TypeName}.{delegateName}");

    /// <summary>The entry in the record for the method, or the inner import, that makes the call.</summary>
    public DelegatedMethod Entry(MethodDefinition caller, string originalName) => new(
        caller.DeclaringType.FullName,
        caller.Identity(),
        caller.FindSibling(originalName)?.Name ?? "",
        Site.Assembly,
        Site.TypeName,
        Names,
        ByLibrary: Import is not null,
        Rule.Origin.Text);
}

using System.Xml.Linq;
using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Binding;

/// <summary>
/// What a method throws when a default rule could not bind it. The bridge is someone else's, so the message offers a
/// rule of the user's own, which wins.
/// </summary>
internal static class UnboundDefault
{
    /// <param name="search">The search that failed.</param>
    /// <param name="bridge">The assembly that was searched.</param>
    /// <param name="project">The project whose rules the user can edit, if known.</param>
    public static string Explain(DelegateSearch search, string bridge, string? project)
    {
        var (method, import) = (search.Shape.Method, search.Import?.PInvokeInfo);
        var cause = search.Namesakes.Any() ? $"{bridge} has none that fits its declaration" : $"{bridge} lacks it";
        if (import is null)
        {
            var rule = Rule("Delegate", ("Type", method.DeclaringType.DisplayName()), ("Method", method.Name));
            return Message(method.Signature(), cause, Within(method.Module, project, rule));
        }

        var library = LibraryName.Of(import.Module.Name).Name;
        var supply = Rule("DelegateNatives", ("Library", library), ("To", "MyNatives"), ("Missing", "Keep"));
        var declaration = Declaration.Header(search.Shape, search.Names[0], type => type.Namespace);
        var function = $"The native function {import.EntryPoint} of {library}";
        return Message(function, cause, Within(method.Module, project, supply))
            + $", and a static class MyNatives with: public static {declaration}";
    }

    /// <summary>The same for a use that a default <c>Redirect</c> has no stand-in for.</summary>
    public static string ExplainUse(MethodDefinition member, ModuleDefinition user, string bridge, string? project)
    {
        var rule = Rule(
            "Redirect", ("Type", member.DeclaringType.DisplayName()), ("Method", member.Name), ("To", "MyStandIns"));
        return Message(member.Signature(), $"{bridge} lacks it", Within(user, project, rule));
    }

    private static string Message(string subject, string cause, XElement rule) =>
        $"{subject} is not supported: {cause}. To supply it, add the rule "
        + rule.ToString(SaveOptions.DisableFormatting);

    private static XElement Within(ModuleDefinition module, string? project, XElement rule) =>
        module.IsNamed(project) ? rule : new XElement("Assembly", new XAttribute("Name", module.AssemblyName()), rule);

    private static XElement Rule(string name, params (string Name, string Value)[] attributes) =>
        new(name, attributes.Select(each => new XAttribute(each.Name, each.Value)));
}

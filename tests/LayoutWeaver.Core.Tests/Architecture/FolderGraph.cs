using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LayoutWeaver.Core.Tests.Architecture;

/// <summary>
/// Which top folder of a project uses which. It reads the sources, since IL shows no use of a constant or an enum.
/// </summary>
internal sealed class FolderGraph
{
    /// <summary>The name of the layer that the files beside the project file make.</summary>
    public const string Root = "(root)";

    private readonly CSharpCompilation compilation;

    /// <param name="sources">Each file's text, by its path within the project.</param>
    public FolderGraph(IEnumerable<(string Path, string Text)> sources) => compilation = CSharpCompilation.Create(
        "Project",
        sources.Select(source => CSharpSyntaxTree.ParseText(source.Text, path: source.Path.Replace('\\', '/'))),
        [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);

    public IEnumerable<string> Folders => compilation.SyntaxTrees.Select(FolderOf).Distinct();

    public static FolderGraph Of(string projectFolder) => new(
        from file in Directory.EnumerateFiles(projectFolder, "*.cs", SearchOption.AllDirectories)
        let path = Path.GetRelativePath(projectFolder, file)
        where path.Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj")
        select (path, File.ReadAllText(file)));

    /// <summary>Each use of something that is declared in a later layer than its user.</summary>
    public IEnumerable<string> BackEdges(IList<string> order)
    {
        var declared = compilation.SyntaxTrees
            .SelectMany(tree => DeclaredNames(tree).Select(name => (name, rank: order.IndexOf(FolderOf(tree)))))
            .ToLookup(each => each.name, each => each.rank);
        return (
            from tree in compilation.SyntaxTrees
            let rank = order.IndexOf(FolderOf(tree))
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where declared[name.Identifier.Text].Any(each => each > rank)
            from home in HomesOf(model.GetSymbolInfo(name))
            where order.IndexOf(FolderOf(home)) > rank
            select $"{tree.FilePath} uses {name.Identifier.Text} of {FolderOf(home)}").Distinct();
    }

    private static string FolderOf(SyntaxTree tree) => tree.FilePath.Split('/') is [var folder, _, ..] ? folder : Root;

    // Another folder is entered through one of its types, its extension methods, or a using directive.
    private static IEnumerable<string> DeclaredNames(SyntaxTree tree) => tree.GetRoot().DescendantNodes()
        .SelectMany<SyntaxNode, SyntaxToken>(node => node switch
        {
            BaseTypeDeclarationSyntax type => [type.Identifier],
            DelegateDeclarationSyntax type => [type.Identifier],
            BaseNamespaceDeclarationSyntax space => [space.Name.GetLastToken()],
            MethodDeclarationSyntax method when method.ParameterList.Parameters is [var first, ..]
                && first.Modifiers.Any(SyntaxKind.ThisKeyword) => [method.Identifier],
            _ => [],
        })
        .Select(token => token.Text);

    // Packages are not referenced, so some calls have only candidates.
    private static IEnumerable<SyntaxTree> HomesOf(SymbolInfo use) =>
        from symbol in use.Symbol is { } exact ? [exact] : use.CandidateSymbols
        where symbol is not INamespaceSymbol space || space.Locations.DistinctBy(HomeFolder).Count() == 1
        from location in symbol.Locations
        where location.IsInSource
        select location.SourceTree!;

    private static string HomeFolder(Location location) => location.SourceTree is { } tree ? FolderOf(tree) : "";
}

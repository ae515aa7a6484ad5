using LayoutWeaver.Core.Tests.Documentation;

namespace LayoutWeaver.Core.Tests.Architecture;

internal sealed class LayerTests
{
    /// <summary>Each project's folders, lowest first. A folder may use only those before it.</summary>
    private static readonly Dictionary<string, string> Layers = new()
    {
        ["LayoutWeaver.Bridge"] = "Signatures, Listeners, Shims, (root), Runtime",
        ["LayoutWeaver.Core"] = "Diagnostics, Metadata, Loading, Matching, Rules, Records, Emit, Binding, Planning, "
            + "Rewriting, Shims, Passes, Checks, Linking, ApiCheck, (root), Files",
        ["LayoutWeaver.Tasks"] = "Handover, Logging, Configuration, Caching, References, (root)",
        ["LayoutWeaver.Tool"] = "Output, Failures, Inputs, Workers, Weaving, Natives, Dependencies, Scaffolding, "
            + "Verification, Preview, Commands, (root)",
        ["LayoutWeaver.Drawing"] = "Errors, Geometry, Imaging, Codecs, Brushes, Pens, Rendering, Text, Interop, "
            + "Desktop, Gdi, Metafiles, Printing, FlatApi, Win32",
        ["LayoutWeaver.Forms"] = "Win32, Desktop, ImageLists, Themes, Windowing, Controls, Machine, Driving, "
            + "Modality, Natives, Seams, Snapshots, (root)",
    };

    private static IEnumerable<string> Projects => Layers.Keys;

    [TestCaseSource(nameof(Projects))]
    public void FoldersPointOneWay(string project)
    {
        var order = Layers[project].Split(", ");
        var graph = FolderGraph.Of(Path.Combine(Checkout.Root, "src", project));

        Assert.That(string.Join('\n', graph.BackEdges(order)), Is.Empty);
        Assert.That(graph.Folders, Is.EquivalentTo(order));
    }

    [TestCaseSource(nameof(Projects))]
    public void TheManualShowsTheOrder(string project) =>
        Assert.That(Manual.Page("architecture"), Does.Contain($"| `{project}` | {Layers[project]} |"));

    [TestCase("namespace P.Low; class A { int x = High.B.Size; }", "B")]
    [TestCase("using P.High; namespace P.Low; class A { int x = 1.Twice(); }", "Twice")]
    [TestCase("using static P.High.B; namespace P.Low; class A { int x = Size; }", "B")]
    [TestCase("namespace P.Low; class A : Top;", "Top")]
    public void ABackEdgeIsFound(string low, string used)
    {
        var graph = new FolderGraph(
        [
            ("Low/Deeper/A.cs", low),
            ("High/B.cs", """
                namespace P.High;
                static class B { public const int Size = 1; public static int Twice(this int x) => 2; }
                """),
            ("Top.cs", "namespace P; class Top;"),
        ]);

        Assert.That(graph.BackEdges(["Low", "High", FolderGraph.Root]), Has.One.Contains($"A.cs uses {used} of"));
        Assert.That(graph.BackEdges([FolderGraph.Root, "High", "Low"]), Is.Empty);
    }
}

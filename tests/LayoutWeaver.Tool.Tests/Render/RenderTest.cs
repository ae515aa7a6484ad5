using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview.Platforms;
using SkiaSharp;

namespace LayoutWeaver.Tool.Tests.Render;

/// <summary>
/// A test that compiles plain Windows Forms code, which knows nothing of LayoutWeaver, and renders it.
/// </summary>
internal abstract class RenderTest : CommandTest
{
    private const string Usings =
        "using System; using System.Drawing; using System.Runtime.InteropServices; "
        + "using System.Threading; using System.Windows.Forms; ";

    private static readonly Lazy<string> Woven = new(Prepare);

    private static readonly string[] FormsReferences =
    [
        .. Directory.GetFiles(RealFiles.Package("microsoft.windowsdesktop.app.ref/9.0.20/ref/net9.0"), "*.dll")
            .Where(path => Path.GetFileNameWithoutExtension(path)
                is "System.Windows.Forms" or "System.Windows.Forms.Primitives" or "System.Drawing.Common"
                    or "System.Private.Windows.Core"),
    ];

    protected static string PlatformFolder => Woven.Value;

    protected string Out => PathOf("out");

    [OneTimeSetUp]
    public static void WeavePlatformOnce() => _ = Woven.Value;

    protected static bool IsRunning(string processId)
    {
        try
        {
            using var process = Process.GetProcessById(int.Parse(processId, CultureInfo.InvariantCulture));
            return !process.HasExited;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    protected string CompileForms(string source, string relative = "bin/App.dll", params string[] references) =>
        Compile(relative, Usings + source, [.. FormsReferences, .. references]);

    protected ToolResult Render(string app, params string[] options) => Run(["render", app, "-o", Out, .. options]);

    protected JsonNode Tree(string name) => JsonNode.Parse(File.ReadAllText(PathOf($"out/{name}.json")))!;

    protected SKBitmap Picture(string name) => SKBitmap.Decode(File.ReadAllBytes(PathOf($"out/{name}.png")));

    protected IEnumerable<string> Written(string pattern = "*") =>
        Directory.GetFiles(Out, pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Out, path).Replace('\\', '/'));

    private static string Prepare() =>
        PlatformCache.Get(Platform.For(10), new Terminal(TextWriter.Null, TextWriter.Null), default);
}

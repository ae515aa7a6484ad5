using System.Drawing;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json.Nodes;
using LayoutWeaver.Core.Loading;

namespace LayoutWeaver.Tool.Preview.Worker;

/// <summary>
/// Holds the woven Windows Forms for a worker's whole life, so that its code is compiled only once. Its methods call
/// those of LayoutWeaver.Previewer.
/// </summary>
internal sealed class PlatformContext : AssemblyLoadContext
{
    private readonly string folder;
    private StartupProfile? profile;

    public PlatformContext(StartRequest start)
        : base("Windows Forms")
    {
        folder = start.PlatformFolder;
        profile = new StartupProfile(this, folder);

        // The base library names types of System.Drawing.Common in attributes and forwarders.
        Default.Resolving += (_, name) => Load(name);
        Bind<Action<DateTime?>>("Clock", "StopAt")(start.Now);
        Bind<Action<int, bool>>("ControlRenderer", "Start")(start.Dpi, start.IsNetFramework);
    }

    public IEnumerable<string> Files => AssemblyPaths.Expand(folder);

    public bool Has(AssemblyName name) => File.Exists(PathOf(name));

    public void WarmUp() => Bind<Action>("ControlRenderer", "WarmUp")();

    /// <summary>Call when a picture is done. The first call keeps what the start needed, for the next worker.</summary>
    public void EndStartup()
    {
        profile?.Save();
        profile = null;
    }

    public (byte[] Png, JsonObject Tree) Render(
        MemberInfo subject, Type[] designed, Size? size, List<Exception> failures) =>
        Bind<Func<MemberInfo, Type[], Size?, List<Exception>, (byte[], JsonObject)>>("ControlRenderer", "Render")(
            subject, designed, size, failures);

    public void AssumeIdentity(Assembly? assembly, string? path) =>
        Bind<Action<Assembly?, string?>>("AppIdentity", "Assume")(assembly, path);

    public void UseOrigins(IReadOnlyList<string> files) =>
        Bind<Action<IReadOnlyList<string>>>("Origins", "Use")(files);

    public byte[] ConvertResources(byte[] resources) =>
        Bind<Func<byte[], byte[]>>("LegacyResources", "Convert")(resources);

    public (string? Description, byte[]? Png) Compare(byte[] before, byte[] after) =>
        Bind<Func<byte[], byte[], (string?, byte[]?)>>("Pictures", "Compare")(before, after);

    // The runtime looks for Skia's native library beside SkiaSharp, which is where it is.
    protected override Assembly? Load(AssemblyName assemblyName) =>
        Has(assemblyName) ? LoadFromAssemblyPath(PathOf(assemblyName)) : null;

    private string PathOf(AssemblyName name) => Path.Combine(folder, name.Name + ".dll");

    private T Bind<T>(string type, string name)
        where T : Delegate => LoadFromAssemblyName(new("LayoutWeaver.Previewer"))
        .GetType($"LayoutWeaver.Previewer.{type}", throwOnError: true)!.GetMethod(name)!.CreateDelegate<T>();
}

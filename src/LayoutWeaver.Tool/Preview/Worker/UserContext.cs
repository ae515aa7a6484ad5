using System.Reflection;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Workers;

namespace LayoutWeaver.Tool.Preview.Worker;

/// <summary>One load of the user's assembly and its references, on top of the platform. It can be unloaded.</summary>
internal sealed class UserContext(AppFiles app, PlatformContext platform)
    : FileLoadContext([.. app.Libraries, .. InstalledFramework.RuntimeFiles], isCollectible: true)
{
    // The runtime holds a context until its assemblies are collected, so a field for this one would keep both for ever.
    public Assembly Main => LoadFromAssemblyName(new AssemblyName { Name = app.Name });

    public Type Find(ClassName name) =>
        LoadFromAssemblyName(new AssemblyName { Name = name.Assembly }).GetType(name.Type, throwOnError: true)!;

    /// <summary>The native libraries that the app or its references import and this machine lacks.</summary>
    public IReadOnlyList<(string Assembly, string Library)> FindMissingLibraries()
    {
        using var files = new AssemblyFiles([app.Main, .. app.Libraries], []);
        return
        [
            .. from module in files.Libraries
            where module.HasModuleReferences && !platform.Has(new AssemblyName { Name = module.AssemblyName() })
            from library in module.GetTypes().SelectMany(NativeMethod.In)
                .Select(native => native.Import?.PInvokeInfo?.Module.Name).WhereNotNull().DistinctBy(LibraryName.Of)
            where LoadUnmanagedDll(library) == 0
                && !NativeLibrary.TryLoad(library, typeof(object).Assembly, null, out _)
            select (module.AssemblyName(), library),
        ];
    }

    protected override (byte[] Image, byte[]? Symbols) Read(string path)
    {
        var file = base.Read(path);
        return SerializedResources.MayBeIn(file.Image)
            ? AssemblyCopy.Make(
                path,
                [.. platform.Files, .. app.Libraries],
                module => SerializedResources.Replace(module, platform.ConvertResources))
            : file;
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (assemblyName.Name == app.Name)
        {
            return LoadFile(app.Main);
        }

        if (assemblyName.CultureName is { Length: > 0 } culture)
        {
            var satellite = Path.Combine(app.Folder, culture, assemblyName.Name + ".dll");
            return File.Exists(satellite) ? LoadFile(satellite) : null;
        }

        // Windows Forms shares no type of these with the app, which may need another version of them.
        var isPrivate = assemblyName.Name is "SkiaSharp" or "HarfBuzzSharp" or "System.IO.Hashing"
            or "BitMiracle.LibTiff.NET";
        return platform.Has(assemblyName) && !isPrivate
            ? platform.LoadFromAssemblyName(assemblyName)
            : base.Load(assemblyName);
    }

    // An assembly that came through memory has no folder in which the runtime would look.
    protected override nint LoadUnmanagedDll(string unmanagedDllName)
    {
        var extension = OperatingSystem.IsWindows() ? ".dll" : OperatingSystem.IsMacOS() ? ".dylib" : ".so";
        string[] names =
        [
            unmanagedDllName + extension,
            $"lib{unmanagedDllName}{extension}",
            unmanagedDllName,
            $"lib{unmanagedDllName}",
        ];
        foreach (var path in app.NativeFolders.SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .Where(File.Exists))
        {
            // The copy fails to load if the library needs others that lie beside it.
            if (NativeLibrary.TryLoad(Shadow(path), out var handle) || NativeLibrary.TryLoad(path, out handle))
            {
                return handle;
            }
        }

        return 0;
    }

    private string Shadow(string path)
    {
        if (app.ShadowFolder is null)
        {
            return path;
        }

        var bytes = File.ReadAllBytes(path);
        var folder = Path.Combine(
            app.ShadowFolder,
            $"{Environment.ProcessId}-{Convert.ToHexString(SHA256.HashData(bytes), 0, 8)}");
        var copy = Path.Combine(Directory.CreateDirectory(folder).FullName, Path.GetFileName(path));
        if (!File.Exists(copy))
        {
            File.WriteAllBytes(copy, bytes);
        }

        return copy;
    }
}

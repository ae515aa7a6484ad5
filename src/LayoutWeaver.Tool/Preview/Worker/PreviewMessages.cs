using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace LayoutWeaver.Tool.Preview.Worker;

/// <summary>The messages as JSON, generated because reflection would slow the start of both processes.</summary>
/// <remarks>Only the metadata: a generated writer would turn an absent picture into an empty one.</remarks>
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata, MaxDepth = 1024)]
[JsonSerializable(typeof(PreviewRequest))]
[JsonSerializable(typeof(PreviewReply))]
internal sealed partial class PreviewJson : JsonSerializerContext;

/// <summary>What the tool asks of a worker. Each request gets one <see cref="PreviewReply"/>.</summary>
[JsonDerivedType(typeof(StartRequest), "start")]
[JsonDerivedType(typeof(WarmUpRequest), "warmUp")]
[JsonDerivedType(typeof(RenderRequest), "render")]
[JsonDerivedType(typeof(CompareRequest), "compare")]
[JsonDerivedType(typeof(UnloadRequest), "unload")]
internal abstract record PreviewRequest;

/// <summary>Loads the platform, for the worker's whole life.</summary>
internal sealed record StartRequest(string PlatformFolder, int Dpi, bool IsNetFramework, DateTime? Now)
    : PreviewRequest;

internal sealed record WarmUpRequest : PreviewRequest;

/// <summary>Renders one control.</summary>
/// <param name="App">The user's files. Each set of them is loaded apart, and stays until an unload.</param>
/// <param name="TypeName">The class, as reflection names it.</param>
internal sealed record RenderRequest(AppFiles App, string TypeName) : PreviewRequest
{
    /// <summary>The static method of the class that returns the control; null if the class is the control.</summary>
    public string? Method { get; init; }

    public int? Width { get; init; }

    public int? Height { get; init; }

    /// <summary>Null is the machine's.</summary>
    public string? Culture { get; init; }

    /// <summary>The classes to draw as a designer does, whose files must be a designer's copies.</summary>
    public IReadOnlyList<ClassName> Designed { get; init; } = [];
}

/// <summary>Compares two PNG files.</summary>
internal sealed record CompareRequest(byte[] Before, byte[] After) : PreviewRequest;

internal sealed record UnloadRequest : PreviewRequest;

/// <summary>A class of the user's, as reflection names it.</summary>
internal sealed record ClassName(string Assembly, string Type)
{
    public static ClassName Of(Type type) => new(
        type.Assembly.GetName().Name!, (type.IsGenericType ? type.GetGenericTypeDefinition() : type).FullName!);
}

/// <summary>The user's files.</summary>
/// <param name="Name">The name of the assembly with the controls.</param>
/// <param name="Original">Its file, as the user's build wrote it.</param>
/// <param name="Main">That file, or its woven copy.</param>
/// <param name="Libraries">Its references outside the framework; of two files with one name, the first counts.</param>
/// <param name="NativeFolders">Where its native libraries may be.</param>
/// <param name="ShadowFolder">Where to copy a native library before loading it, as loading locks it; or null.</param>
internal sealed record AppFiles(
    string Name,
    string Original,
    string Main,
    IReadOnlyList<string> Libraries,
    IReadOnlyList<string> NativeFolders,
    string? ShadowFolder)
{
    public string Folder => Path.GetDirectoryName(Original)!;
}

internal sealed record PreviewReply
{
    /// <summary>The control; after a comparison, the difference.</summary>
    public byte[]? Png { get; init; }

    public JsonObject? Tree { get; init; }

    /// <summary>With a picture, what the control's handlers threw; without one, also what stopped it.</summary>
    public IReadOnlyList<Failure> Failures { get; init; } = [];

    /// <summary>After a comparison, how the pictures differ; null if they match.</summary>
    public string? Difference { get; init; }

    /// <summary>After an unload, whether the app's load contexts were really collected.</summary>
    public bool IsCollected { get; init; }
}

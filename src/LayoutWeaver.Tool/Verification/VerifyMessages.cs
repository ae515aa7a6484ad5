using System.Text.Json.Serialization;

namespace LayoutWeaver.Tool.Verification;

[JsonSerializable(typeof(VerifyRequest))]
[JsonSerializable(typeof(VerifyNews))]
internal sealed partial class VerifyJson : JsonSerializerContext;

/// <summary>Asks a worker to verify one assembly.</summary>
/// <param name="Path">The assembly.</param>
/// <param name="References">Where its references may be; of two files with one name, the first counts.</param>
/// <param name="FirstStep">Where to go on, after an earlier worker died.</param>
internal sealed record VerifyRequest(string Path, IReadOnlyList<string> References, int FirstStep);

/// <summary>A worker's news. It announces each step, so that a crash can be pinned on it.</summary>
/// <param name="Event">What happened.</param>
/// <param name="Token">The metadata token of the step's reference, type or method; 0 for the assembly.</param>
/// <param name="Step">The step's number.</param>
/// <param name="Steps">How many there are.</param>
/// <param name="Cause">For a failure, what the runtime said.</param>
internal sealed record VerifyNews(VerifyEvent Event, int Token = 0, int Step = 0, int Steps = 0, string? Cause = null);

internal enum VerifyEvent
{
    Starting,
    Compiled,

    /// <summary>The method is generic, and no type arguments were found that meet its constraints.</summary>
    Skipped,
    Failed,

    /// <summary>The step took too long, which says nothing about its code.</summary>
    TimedOut,
    Finished,
}

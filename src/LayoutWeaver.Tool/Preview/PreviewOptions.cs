using System.Drawing;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tool.Preview.Platforms;

namespace LayoutWeaver.Tool.Preview;

/// <summary>What <c>render</c> was asked for.</summary>
/// <param name="AppPath">The user's assembly.</param>
/// <param name="OutputFolder">Where the pictures go.</param>
internal sealed record PreviewOptions(string AppPath, string OutputFolder)
{
    /// <summary>The names of the controls; none means all.</summary>
    public required IReadOnlyList<string> Controls { get; init; }

    /// <summary>None means the one that the assembly was built for.</summary>
    public required IReadOnlyList<Platform> Platforms { get; init; }

    /// <summary>Their names; none means the machine's.</summary>
    public required IReadOnlyList<string> Cultures { get; init; }

    /// <summary>The local time at which the clock stands still; null lets it run.</summary>
    public required DateTime? Now { get; init; }

    /// <summary>The output folder of an earlier run, to compare with.</summary>
    public required string? Baseline { get; init; }

    public required IReadOnlyList<string> References { get; init; }

    /// <summary>Reads the rules as they are now.</summary>
    public required Func<RuleSet> ReadRules { get; init; }

    public required Size? Size { get; init; }

    public required int Dpi { get; init; }

    public required TimeSpan Timeout { get; init; }

    public required bool Watches { get; init; }
}

namespace LayoutWeaver.Tool.Preview.Worker;

/// <summary>An exception as plain data, which can leave the worker and pins no load context.</summary>
/// <param name="Cause">A clause: "it threw IOException: No chip."</param>
internal sealed record Failure(string Cause)
{
    /// <summary>The user's line nearest to the throw, if there are symbols.</summary>
    public SourceLocation? Location { get; init; }

    /// <summary>The controls that might be drawn if their own code were left out, the likeliest first.</summary>
    public IReadOnlyList<ClassName> Suspects { get; init; } = [];

    /// <summary>A rules file that does without the native code which is missing, if that is the cause.</summary>
    public string? Remedy { get; init; }

    /// <summary>The exception in full, if the user has asked for that.</summary>
    public string? Trace { get; init; }
}

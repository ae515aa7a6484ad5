namespace LayoutWeaver.Signatures;

/// <summary>
/// Sorts methods into groups, so that a shim slows only the calls of its own. The engine compiles this file too, and
/// woven code holds the numbers, so they never change.
/// </summary>
internal static class Gate
{
    public const int Count = 4096;

    // FNV-1a.
    public static int Of(string signature) =>
        (int)(signature.Aggregate(2166136261u, (hash, character) => unchecked((hash ^ character) * 16777619u)) % Count);
}

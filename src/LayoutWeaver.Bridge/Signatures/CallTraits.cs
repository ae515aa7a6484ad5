namespace LayoutWeaver.Signatures;

/// <summary>What a woven method says of itself. The engine compiles this too; woven code holds the numbers.</summary>
[Flags]
internal enum CallTraits
{
    None = 0,
    Native = 1,

    /// <summary>The real code is there, and can be called again.</summary>
    HasOriginal = 2,

    /// <summary>It stands at a redirected use, and the member itself is not woven.</summary>
    Use = 4,
    GenericMethod = 8,
}

namespace LayoutWeaver.Shims;

/// <summary>The members that no shim takes in the current flow, because it is inside a <c>Runs</c> of theirs.</summary>
internal sealed class RealMembers : IDisposable
{
    private static readonly AsyncLocal<RealMembers?> Innermost = new();

    private readonly string[] signatures;
    private readonly RealMembers? outer;

    private RealMembers(string[] signatures, RealMembers? outer) => (this.signatures, this.outer) = (signatures, outer);

    public static IDisposable Include(ShimmedMember member) =>
        Innermost.Value = new RealMembers(member.Signatures, Innermost.Value);

    public static bool Contains(string signature)
    {
        for (var level = Innermost.Value; level is not null; level = level.outer)
        {
            if (Array.IndexOf(level.signatures, signature) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    public void Dispose() => Innermost.Value = outer;
}

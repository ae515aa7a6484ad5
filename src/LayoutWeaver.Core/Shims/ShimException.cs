namespace LayoutWeaver.Core.Shims;

/// <summary>Ends the reading of one shim. The message gives the cause, then the fix.</summary>
internal sealed class ShimException(DiagnosticCode code, string message) : Exception(message)
{
    public DiagnosticCode Code => code;

    public static ShimException NoMember(string cause) => new(
        DiagnosticCode.ShimNamesNoMember,
        $"Shim.For names no single member: {cause}. Write one use, as in Shim.For(() => sensor.Read(3)).");

    public static ShimException Unshimmable(string member, string cause) =>
        new(DiagnosticCode.MemberCannotBeShimmed, $"{member} cannot be shimmed: {cause}.");
}

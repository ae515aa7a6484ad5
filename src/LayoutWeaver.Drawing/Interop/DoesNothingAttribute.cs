namespace LayoutWeaver.Drawing.Interop;

/// <summary>
/// Marks an entry point that has no effect on purpose. The coverage page lists each, with its reason.
/// </summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
internal sealed class DoesNothingAttribute(string reason) : Attribute
{
    public string Reason => reason;
}

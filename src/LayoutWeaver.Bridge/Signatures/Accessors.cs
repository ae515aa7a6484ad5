namespace LayoutWeaver.Signatures;

internal static class Accessors
{
    /// <summary>What stands before the name of a property or an event, in the names of its methods.</summary>
    public static readonly string[] Prefixes = ["get_", "set_", "add_", "remove_"];
}

namespace LayoutWeaver.Signatures;

/// <summary>The key of the <c>AssemblyMetadata</c> attribute that holds a woven assembly's record.</summary>
internal static class RecordKey
{
    public const string Text = "LayoutWeaver.Record";
}

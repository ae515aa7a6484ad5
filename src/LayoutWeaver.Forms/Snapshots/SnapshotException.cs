namespace LayoutWeaver.Forms;

/// <summary>A control does not match its golden file, or has none. The message names the files to look at.</summary>
public sealed class SnapshotException : Exception
{
    internal SnapshotException(string message)
        : base(message)
    {
    }
}

namespace LayoutWeaver.Drawing;

/// <summary>Carries a failure to the entry point, which returns it as a status. It never leaves the bridge.</summary>
internal sealed class StatusException(Status status) : Exception($"GDI+ status {status}.")
{
    public Status Status { get; } = status;
}

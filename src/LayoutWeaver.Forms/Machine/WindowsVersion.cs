namespace LayoutWeaver.Forms.Machine;

/// <summary>The Windows that the bridge imitates: 10, version 22H2.</summary>
internal static class WindowsVersion
{
    public static Version Number { get; } = new(10, 0, 19045, 0);
}

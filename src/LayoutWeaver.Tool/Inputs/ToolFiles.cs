namespace LayoutWeaver.Tool.Inputs;

/// <summary>Where the tool is installed. The code that runs may be a precompiled copy from beneath there.</summary>
internal static class ToolFiles
{
    public static string Folder { get; } = AppContext.BaseDirectory;

    public static string Program => Path.Combine(Folder, "LayoutWeaver.Tool.dll");
}

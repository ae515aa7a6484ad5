using System.Diagnostics;
using System.Text.RegularExpressions;

namespace LayoutWeaver.Tool.Preview.Worker;

/// <summary>Names the parts of Windows' frameworks that are not here, which the runtime reports obscurely.</summary>
internal static partial class AbsentParts
{
    /// <summary>Returns a predicate, "uses MainMenu, …"; null if the cause is another.</summary>
    public static string? Explain(IReadOnlyList<Exception> chain, IEnumerable<StackFrame> frames)
    {
        // Version 9 lacks the removed classes. Version 10 has shells of them, which throw.
        var unloadable = chain
            .Where(each => each
                is TypeLoadException or MissingMemberException or FileNotFoundException or FileLoadException)
            .Select(each => each.Message).ToList();
        var shells = frames.Where(_ => chain[^1] is PlatformNotSupportedException)
            .Select(frame => $"{frame.GetMethod()?.DeclaringType}").Reverse();
        if (First(RemovedControl(), unloadable.Concat(shells)) is { } control)
        {
            return $"uses {control}, which .NET removed from Windows Forms. Its successor is {Successor(control)}.";
        }

        return First(WpfAssembly(), unloadable) is { } assembly
            ? $"needs {assembly}, which is part of WPF. The previewer draws Windows Forms only."
            : null;
    }

    public static bool IsRemoved(string type) => RemovedControl().IsMatch(type);

    public static bool IsWpf(string assembly) => WpfAssembly().IsMatch(assembly);

    private static string? First(Regex pattern, IEnumerable<string> texts) =>
        texts.Select(text => pattern.Match(text)).FirstOrDefault(match => match.Success)?.Groups[1].Value;

    private static string Successor(string control) => control switch
    {
        "MainMenu" or "Menu" => "MenuStrip",
        "MenuItem" => "ToolStripMenuItem",
        "ContextMenu" => "ContextMenuStrip",
        "ToolBar" => "ToolStrip",
        "StatusBar" => "StatusStrip",
        _ => "DataGridView",
    };

    [GeneratedRegex(@"\bSystem\.Windows\.Forms\."
        + @"(MainMenu|ContextMenu(?!Strip)|MenuItem|Menu\b|ToolBar|StatusBar|DataGrid(?!View))")]
    private static partial Regex RemovedControl();

    [GeneratedRegex(
        @"(?:^|')(Presentation(?:Core|Framework)|WindowsBase|WindowsFormsIntegration|System\.Xaml)(?:$|[,'])")]
    private static partial Regex WpfAssembly();
}

using System.Globalization;

namespace LayoutWeaver.Tasks.Handover;

/// <summary>Diagnostics that are kept to be logged later.</summary>
internal static class DiagnosticRows
{
    private const string Kind = "diagnostic";

    public static Rows AddDiagnostics(this Rows rows, IEnumerable<Diagnostic> diagnostics) =>
        rows.AddEach(Kind, diagnostics.Select(ToFields));

    public static List<Diagnostic> Diagnostics(this Rows rows) => rows.Each(Kind).ConvertAll(ToDiagnostic);

    /// <summary>A location ends a row, and takes no fields when there is none.</summary>
    public static string[] ToFields(SourceLocation? location) =>
        location is var (file, line, column) ? [file, $"{line}", $"{column}"] : [];

    public static SourceLocation? ToLocation(string[] fields, int start) => fields.Length > start
        ? new SourceLocation(fields[start], Number(fields[start + 1]), Number(fields[start + 2]))
        : null;

    private static string[] ToFields(Diagnostic diagnostic) =>
    [
        $"{(int)diagnostic.Code}",
        diagnostic.IsError ? "error" : "warning",
        diagnostic.Message,
        .. ToFields(diagnostic.Location),
    ];

    private static Diagnostic ToDiagnostic(string[] fields) => new(
        (DiagnosticCode)Number(fields[0]),
        fields[1] == "error",
        ToLocation(fields, start: 3),
        fields[2]);

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}

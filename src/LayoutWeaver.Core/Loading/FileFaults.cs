namespace LayoutWeaver.Core.Loading;

/// <summary>Turns what the file system and Cecil throw into diagnostics.</summary>
internal static class FileFaults
{
    /// <summary>The runtime reports an assembly of our own that it cannot load as an I/O error too.</summary>
    public static bool IsAccess(Exception exception) => exception switch
    {
        FileLoadException => false,
        FileNotFoundException missing => missing.FileName?.Contains(", Version=") != true,
        _ => exception is IOException or UnauthorizedAccessException,
    };

    /// <summary>Cecil checks little, so damaged metadata can make it throw almost anything.</summary>
    public static bool IsDamage(Exception exception) =>
        exception is not OutOfMemoryException && ThrownByCecil(exception);

    public static void ReportDamage(string names, Exception exception, DiagnosticBag diagnostics) => diagnostics.Error(
        DiagnosticCode.DamagedAssembly,
        null,
        $"Cannot weave {names}: Mono.Cecil failed with {exception.GetType().Name} ({exception.Message}). The file or a "
        + "reference may be damaged or obfuscated: build or restore it again. If it is sound, please report this.");

    /// <summary>Runs an action that writes to <paramref name="place"/>.</summary>
    public static void Writing(string place, DiagnosticBag diagnostics, Action write)
    {
        try
        {
            write();
        }
        catch (Exception exception) when (IsAccess(exception))
        {
            diagnostics.Error(DiagnosticCode.UnwritableOutput, null, $"Cannot write to '{place}': {exception.Message}");
        }
    }

    private static bool ThrownByCecil(Exception exception) =>
        new System.Diagnostics.StackTrace(exception).GetFrames()
            .Any(frame => frame.GetMethod()?.DeclaringType?.Assembly == typeof(ModuleDefinition).Assembly);
}

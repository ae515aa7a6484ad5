using System.Runtime.CompilerServices;
using LayoutWeaver.Forms.Driving;
using LayoutWeaver.Forms.Snapshots;

namespace LayoutWeaver.Forms;

/// <summary>Compares a control with a golden file. It fails by throwing, so it suits any test framework.</summary>
/// <remarks>
/// A missing golden is recorded, and the comparison fails that once; where the environment variable <c>CI</c> is set,
/// it is not recorded. After a mismatch, <c>name.actual.png</c> and <c>name.diff.png</c> lie beside the golden.
/// With <c>LAYOUTWEAVER_UPDATE_SNAPSHOTS=1</c>, a golden that is missing or does not match is replaced instead.
/// </remarks>
public static class Snapshot
{
    private static RecordingPolicy Policy => RecordingPolicy.From(Environment.GetEnvironmentVariable);

    /// <summary>Renders a control as <see cref="Headless.Render"/> does, and compares the picture.</summary>
    /// <param name="control">A form or any other control.</param>
    /// <param name="path">The golden file. A relative path starts from the folder of the calling source file.</param>
    /// <param name="tolerance">What may differ. By default, no more than the rounding of colours.</param>
    /// <param name="callerFile">Filled in by the compiler.</param>
    /// <exception cref="SnapshotException">The picture does not match, or there was no golden.</exception>
    public static void Match(
        Control control, string path, SnapshotTolerance? tolerance = null, [CallerFilePath] string callerFile = "")
    {
        using var image = Headless.Render(control);
        MatchImage(image, path, tolerance, callerFile);
    }

    /// <summary>Compares any bitmap.</summary>
    /// <param name="image">The picture.</param>
    /// <param name="path">The golden file. A relative path starts from the folder of the calling source file.</param>
    /// <param name="tolerance">What may differ. By default, no more than the rounding of colours.</param>
    /// <param name="callerFile">Filled in by the compiler.</param>
    /// <exception cref="SnapshotException">The picture does not match, or there was no golden.</exception>
    public static void MatchImage(
        Bitmap image, string path, SnapshotTolerance? tolerance = null, [CallerFilePath] string callerFile = "")
    {
        ArgumentNullException.ThrowIfNull(image);
        new GoldenPicture(Locate(path, callerFile), image, tolerance ?? new SnapshotTolerance()).Check(Policy);
    }

    /// <summary>
    /// Shows a control's form, and compares the roles, names, texts, values and states of all that is in the control
    /// with a golden text file. No size or pixel counts, so the file is the same on every machine.
    /// </summary>
    /// <param name="control">A form or any other control.</param>
    /// <param name="path">The golden file. A relative path starts from the folder of the calling source file.</param>
    /// <param name="callerFile">Filled in by the compiler.</param>
    /// <exception cref="SnapshotException">Lines differ, which the message shows, or there was no golden.</exception>
    public static void MatchText(Control control, string path, [CallerFilePath] string callerFile = "")
    {
        ArgumentNullException.ThrowIfNull(control);
        var outline = Affinity.Read(control, () =>
        {
            Camera.Prepare(control);
            return Outline.Of(control);
        });
        new GoldenText(Locate(path, callerFile), outline).Check(Policy);
    }

    private static string Locate(string path, string callerFile)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        return Path.GetFullPath(path, SourceFolder.Of(callerFile, AppContext.BaseDirectory));
    }
}

namespace LayoutWeaver.Forms.Snapshots;

/// <summary>A golden file, and those beside it that show a failure. A subclass knows the format.</summary>
internal abstract class GoldenFile
{
    private const string HowToAccept = $"To accept it, run again with {RecordingPolicy.UpdateVariable}=1.";

    private readonly string goldenPath;
    private readonly string actualPath;
    private readonly string diffPath;

    /// <param name="path">A full path, with or without the extension.</param>
    /// <param name="extension">With its dot.</param>
    protected GoldenFile(string path, string extension)
    {
        goldenPath = path.EndsWith(extension, StringComparison.OrdinalIgnoreCase) ? path : path + extension;
        actualPath = Path.ChangeExtension(goldenPath, ".actual" + extension);
        diffPath = Path.ChangeExtension(goldenPath, ".diff" + extension);
    }

    public void Check(RecordingPolicy policy)
    {
        Delete(actualPath);
        Delete(diffPath);
        var exists = File.Exists(goldenPath);
        var mismatch = exists
            ? Compare(File.ReadAllBytes(goldenPath))
            : new Mismatch("There is no golden, and none is recorded on a build server. Was it committed?");
        if (mismatch is null)
        {
            return;
        }

        if (policy.Updates)
        {
            Write(goldenPath, Actual());
            return;
        }

        if (!exists && policy.RecordsMissing)
        {
            Write(goldenPath, Actual());
            throw Failure("There was no golden, so it has been recorded. Look at it, commit it, and run again.");
        }

        Write(actualPath, Actual());
        if (mismatch.Draw is null)
        {
            throw Failure(mismatch.Cause, $"  actual: {actualPath}", HowToAccept);
        }

        Write(diffPath, mismatch.Draw());
        throw Failure(mismatch.Cause, $"  actual: {actualPath}", $"  diff:   {diffPath}", HowToAccept);
    }

    /// <summary>What the golden would hold if it were recorded now.</summary>
    protected abstract byte[] Actual();

    /// <summary>Null if it matches.</summary>
    protected abstract Mismatch? Compare(byte[] golden);

    private static void Delete(string path)
    {
        if (File.Exists(path))
        {
            File.Delete(path);
        }
    }

    // Moved into place, so that a run that is cut short leaves no half of a golden.
    private static void Write(string path, byte[] contents)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var temporary = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            File.WriteAllBytes(temporary, contents);
            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            Delete(temporary);
        }
    }

    private SnapshotException Failure(string cause, params string[] details) =>
        new(string.Join(Environment.NewLine, [cause, $"  golden: {goldenPath}", .. details]));

    /// <summary>Why it does not match, and how to make a file that shows where.</summary>
    protected sealed record Mismatch(string Cause, Func<byte[]>? Draw = null);
}

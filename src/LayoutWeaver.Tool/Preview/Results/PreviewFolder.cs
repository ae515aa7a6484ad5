using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Preview.Results;

/// <summary>
/// The output folder. A viewer never sees half a file, nor the old picture of a control that now fails.
/// </summary>
internal sealed class PreviewFolder(string folder, bool isLive, bool hasBaseline)
{
    private const int PngSizeOffset = 16;

    // Apart from the pictures, so that the folder can become the next baseline.
    private const string Evidence = "changes";

    private readonly FileNames names = new();
    private ConcurrentBag<string> lastRound = [];
    private ConcurrentBag<string> thisRound = [];
    private bool hasGallery;

    public bool HasBaseline => hasBaseline;

    private static ReadOnlySpan<byte> PngSignature => [0x89, (byte)'P', (byte)'N', (byte)'G'];

    /// <summary>Names the files, in an order that the workers' timing has no say in.</summary>
    public void Begin(IEnumerable<Subject> subjects)
    {
        subjects.OrderBy(subject => subject.IsOptional).ForEach(subject => NameOf(subject));
        if (hasBaseline && Directory.Exists(PathOf(Evidence)))
        {
            Directory.GetFiles(PathOf(Evidence), "*.before.png", SearchOption.AllDirectories).ForEach(File.Delete);
            Directory.GetFiles(PathOf(Evidence), "*.diff.png", SearchOption.AllDirectories).ForEach(File.Delete);
        }
    }

    public string NameOf(Subject subject) => names.For(subject.Name);

    /// <summary>Writes the picture and its control tree. Returns null when there is no picture.</summary>
    public Picture? Write(string stem, Sketch sketch)
    {
        if (sketch is not { Png: { } png, Tree: { } tree })
        {
            Delete(stem);
            return null;
        }

        tree.Remove("drawnBy");
        tree.Insert(tree.IndexOf("children"), "drawnBy", JsonSerializer.SerializeToNode(sketch.By, Terminal.JsonStyle));
        var json = JsonSerializer.Serialize(tree, Terminal.JsonStyle) + "\n";
        Commit((stem + ".json", Encoding.UTF8.GetBytes(json)), (stem + ".png", png));
        thisRound.Add(stem);
        return Describe(stem, png);
    }

    /// <summary>Writes a picture that shows a change. Returns null for anything that is no PNG.</summary>
    public Picture? WriteEvidence(string stem, string kind, byte[]? png)
    {
        if (png is not { Length: >= PngSizeOffset + (2 * sizeof(int)) } || !png.StartsWith(PngSignature))
        {
            return null;
        }

        Commit(($"{Evidence}/{stem}.{kind}.png", png));
        return Describe($"{Evidence}/{stem}.{kind}", png);
    }

    /// <summary>Shows how far the round has come. A page that is watched keeps its last pictures instead.</summary>
    public void ShowProgress(string title, IReadOnlyList<PreviewEntry> entries, int done, int total)
    {
        if (lastRound.IsEmpty)
        {
            WriteGallery(new Gallery(title, entries, hasBaseline) { Progress = (done, total), Reloads = true }, total);
        }
    }

    /// <summary>Removes what the last round wrote for controls that are gone.</summary>
    public void Finish()
    {
        lastRound.Except(thisRound).ForEach(Delete);
        (lastRound, thisRound) = (thisRound, []);
    }

    /// <summary>Returns the gallery; a lone picture gets none.</summary>
    public string? WriteGallery(string title, IReadOnlyList<PreviewEntry> entries) => WriteGallery(
        new Gallery(title, entries, hasBaseline) { Reloads = isLive },
        entries.Count(entry => entry.Outcome != Outcome.Skipped));

    private string? WriteGallery(Gallery gallery, int pictures)
    {
        hasGallery |= pictures > 1 || hasBaseline;
        if (hasGallery)
        {
            Commit(("index.html", Encoding.UTF8.GetBytes(gallery.Write())));
        }

        return hasGallery ? PathOf("index.html") : null;
    }

    private Picture Describe(string stem, byte[] png) => new(
        PathOf(stem + ".png"),
        stem,
        BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(PngSizeOffset)),
        BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(PngSizeOffset + sizeof(int))),
        Convert.ToHexStringLower(SHA256.HashData(png), 0, 4));

    private void Commit(params (string Name, byte[] Bytes)[] files)
    {
        using var staged = new StagedFiles();
        files.ForEach(each => staged.Write(PathOf(each.Name), file => file.Write(each.Bytes)));
        staged.Commit();
    }

    private void Delete(string stem)
    {
        // Only a pair is ours: a lone Settings.json may be the user's.
        if (File.Exists(PathOf(stem + ".png")) && File.Exists(PathOf(stem + ".json")))
        {
            File.Delete(PathOf(stem + ".png"));
            File.Delete(PathOf(stem + ".json"));
        }
    }

    private string PathOf(string name) => Path.Combine(folder, name.Replace('/', Path.DirectorySeparatorChar));
}

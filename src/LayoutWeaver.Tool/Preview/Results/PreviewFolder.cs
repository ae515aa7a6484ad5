using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview.Platforms;
using LayoutWeaver.Tool.Preview.Worker;

namespace LayoutWeaver.Tool.Preview.Results;

/// <summary>
/// The output folder. A viewer never sees half a file, nor the old picture of a control that now fails.
/// </summary>
internal sealed class PreviewFolder(string folder, bool hasFolderPerPlatform, bool isLive)
{
    private const int PngSizeOffset = 16;

    private readonly FileNames names = new();
    private HashSet<string> lastRound = [];
    private HashSet<string> thisRound = [];
    private bool hasGallery;

    /// <summary>Returns null when the reply has no picture.</summary>
    public Picture? Write(FoundControl control, Platform platform, PreviewReply reply)
    {
        var name = names.For(control.Name);
        var stem = Path.Combine(folder, hasFolderPerPlatform ? platform.Name : "", name);
        if (reply.Png is not { } png)
        {
            Delete(stem);
            return null;
        }

        using var staged = new StagedFiles();
        var tree = JsonSerializer.Serialize(reply.Tree, Terminal.JsonStyle) + "\n";
        staged.Write(stem + ".json", file => file.Write(Encoding.UTF8.GetBytes(tree)));
        staged.Write(stem + ".png", file => file.Write(png));
        staged.Commit();
        thisRound.Add(stem);
        return new Picture(
            stem + ".png",
            hasFolderPerPlatform ? $"{platform.Name}/{name}" : name,
            BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(PngSizeOffset)),
            BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(PngSizeOffset + sizeof(int))),
            Convert.ToHexStringLower(SHA256.HashData(png), 0, 4));
    }

    /// <summary>
    /// Removes what the last round wrote for controls that are gone. Returns the gallery, if there is one.
    /// </summary>
    public string? Finish(string title, IReadOnlyList<PreviewEntry> entries)
    {
        lastRound.Except(thisRound).ForEach(Delete);
        (lastRound, thisRound) = (thisRound, []);
        hasGallery |= entries.Count(entry => !entry.IsSkipped) > 1;
        if (!hasGallery)
        {
            return null;
        }

        var path = Path.Combine(folder, "index.html");
        using var staged = new StagedFiles();
        staged.Write(path, file => file.Write(Encoding.UTF8.GetBytes(Gallery.Write(title, entries, isLive))));
        staged.Commit();
        return path;
    }

    private static void Delete(string stem)
    {
        // Only a pair is ours: a lone Settings.json may be the user's.
        if (File.Exists(stem + ".png") && File.Exists(stem + ".json"))
        {
            File.Delete(stem + ".png");
            File.Delete(stem + ".json");
        }
    }
}

using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Preview.Results;

/// <summary>The pictures of an earlier run, which one round compares its own with. It is only read.</summary>
internal sealed class Baseline(string folder, PreviewFolder output)
{
    private readonly ConcurrentDictionary<string, bool> seen = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Returns null if nothing changed.</summary>
    /// <param name="stem">See <see cref="Picture.Stem"/>.</param>
    /// <param name="after">Null if the control has no picture now.</param>
    /// <param name="host">Compares the pixels.</param>
    public Change? Compare(string stem, byte[]? after, RenderHost host)
    {
        seen[stem] = true;
        if (!File.Exists(PathOf(stem)))
        {
            return after is null ? null : new Change(ChangeKind.New, "is new: the baseline has no picture of it.");
        }

        if (after is null)
        {
            return Gone(stem);
        }

        var before = File.ReadAllBytes(PathOf(stem));
        return before.SequenceEqual(after) || host.Compare(before, after) is not { Difference: { } how } reply
            ? null
            : new Change(
                ChangeKind.Changed,
                $"has changed: {how}{(how.EndsWith('?') ? "" : ".")}",
                output.WriteEvidence(stem, "before", before),
                output.WriteEvidence(stem, "diff", reply.Png));
    }

    /// <summary>Whether the control's own code failed then too.</summary>
    public bool WasDesigned(string stem)
    {
        try
        {
            var path = Path.ChangeExtension(PathOf(stem), ".json");
            return File.Exists(path)
                && JsonSerializer.Deserialize<JsonObject>(File.ReadAllText(path), Terminal.JsonStyle)?["drawnBy"]
                    ?.ToString() == "designer";
        }
        catch (JsonException)
        {
            return false;
        }
    }

    /// <summary>The pictures that were not compared.</summary>
    public IEnumerable<PreviewEntry> FindGone(Variant variant) =>
        from file in Directory.Exists(Path.Combine(folder, variant.Folder))
            ? Directory.GetFiles(Path.Combine(folder, variant.Folder), "*.png").Order(StringComparer.Ordinal)
            : Enumerable.Empty<string>()
        let name = Path.GetFileNameWithoutExtension(file)
        where !seen.ContainsKey(variant.Folder + name)
        select new PreviewEntry(name, TypeNames.Split(name).Namespace, variant.Label)
        {
            Outcome = Outcome.Absent,
            Change = Gone(variant.Folder + name),
        };

    private Change Gone(string stem) => new(
        ChangeKind.Gone,
        "is gone: only the baseline has a picture of it.",
        output.WriteEvidence(stem, "before", File.ReadAllBytes(PathOf(stem))));

    private string PathOf(string stem) => Path.Combine(folder, stem + ".png");
}

using LayoutWeaver.Core.Files;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>Which woven file takes the place of which original.</summary>
internal sealed class FileSwaps : Dictionary<string, string>
{
    public static FileSwaps From(IEnumerable<string[]> rows)
    {
        var swaps = new FileSwaps();
        foreach (var row in rows)
        {
            swaps[row[0]] = row[1];
        }

        return swaps;
    }

    public IEnumerable<string[]> ToRows() => this.Select(swap => new[] { swap.Key, swap.Value });

    public string Apply(string path) => TryGetValue(path, out var woven) ? woven : path;

    /// <summary>Adds swaps whose originals may themselves be woven files.</summary>
    public void Follow(FileSwaps later)
    {
        foreach (var swap in later)
        {
            this[this.FirstOrDefault(earlier => earlier.Value == swap.Key).Key ?? swap.Key] = swap.Value;
        }
    }

    /// <summary>The woven assembly or symbols for a file; null when it is neither of a woven file.</summary>
    public string? Find(string path)
    {
        if (TryGetValue(path, out var woven))
        {
            return woven;
        }

        var owner = this.FirstOrDefault(swap => SymbolFiles.Beside(swap.Key) == path).Value;
        return owner is null ? null : SymbolFiles.Beside(owner);
    }
}

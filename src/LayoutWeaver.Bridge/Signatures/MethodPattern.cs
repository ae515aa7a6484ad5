namespace LayoutWeaver.Signatures;

/// <summary>
/// The methods that a listener asked for. Matching allocates nothing. The engine compiles this file too, to warn of a
/// name that fits none.
/// </summary>
internal sealed class MethodPattern
{
    private readonly string type;
    private readonly string name;
    private readonly ParameterListPattern? parameters;

    public MethodPattern(string signature)
    {
        var text = (signature ?? throw new ArgumentNullException(nameof(signature))).Trim();
        var parts = text.Split(['('], 2);
        var names = parts[0].Split('#');
        if (names.Length != 2 || names.Any(each => each.Trim().Length == 0 || each.Contains('*'))
            || (parts.Length == 2 && text[text.Length - 1] != ')'))
        {
            throw new ArgumentException(
                $"'{signature}' names no method. Write \"Acme.Sensor#Read\" or \"Acme.Sensor#Read(int)\", "
                    + "with no wildcards.",
                nameof(signature));
        }

        type = TypeNamePattern.Normalize(names[0]);
        name = TypeNamePattern.Normalize(names[1]).Split('`')[0];
        parameters = parts.Length == 2 ? new ParameterListPattern("(" + parts[1]) : null;
        Key = $"{type}#{name}{parameters}";
    }

    /// <summary>The same for two spellings of one pattern.</summary>
    public string Key { get; }

    public bool NamesOverload => parameters is not null;

    public bool Matches(string signature)
    {
        var hash = signature.IndexOf('#');
        var open = signature.IndexOf('(', hash);
        return MatchesName(signature, hash + 1, open)
            && TypeNamePattern.Matches(type, signature, hash)
            && parameters?.Matches(signature, open) != false;
    }

    private bool MatchesName(string signature, int start, int end)
    {
        var nameStart = end - name.Length;
        if (nameStart < start || string.CompareOrdinal(signature, nameStart, name, 0, name.Length) != 0)
        {
            return false;
        }

        foreach (var prefix in Accessors.Prefixes)
        {
            var prefixStart = nameStart - prefix.Length;
            if (prefixStart >= start && string.CompareOrdinal(signature, prefixStart, prefix, 0, prefix.Length) == 0)
            {
                nameStart = prefixStart;
                break;
            }
        }

        // An explicit implementation has its interface before the dot.
        return nameStart == start || (nameStart > start + 1 && signature[nameStart - 1] == '.');
    }
}

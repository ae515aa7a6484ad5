using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Failures;
using Mono.Cecil;

namespace LayoutWeaver.Tool.Inputs;

/// <summary>Finds the types that an option names: by full name, by glob, or without their namespace.</summary>
internal static class TypeSearch
{
    /// <exception cref="BadInputException">There is none. The message starts with the complaint.</exception>
    public static IReadOnlyList<T> Find<T>(TypeIndex<T> index, string name, string complaint)
        where T : TypeReference =>
        new[] { name, $"**.{name}" }.Select(pattern => index.Find(new(pattern))).FirstOrDefault(each => each.Count > 0)
        ?? throw new BadInputException(
            $"{complaint} '{name}'.{Suggestions.DidYouMean(name, index.All.Select(TypeNames.DisplayName))}");
}

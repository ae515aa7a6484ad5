using LayoutWeaver.Core.Records;

namespace LayoutWeaver.Core.Files;

/// <summary>One result of a <see cref="FileWeaver"/> run: an input, or a bridge that had to be linked.</summary>
/// <param name="Name">The assembly's simple name.</param>
/// <param name="InputPath">The file that was read.</param>
/// <param name="OutputPath">The file that was written, or would be but for a dry run.</param>
/// <param name="Changes">Every change.</param>
/// <param name="IsModified">False when the output is a plain copy.</param>
internal sealed record WovenFile(
    string Name, string InputPath, string OutputPath, IReadOnlyList<Change> Changes, bool IsModified)
    : WovenAssembly(Name, Changes, IsModified);

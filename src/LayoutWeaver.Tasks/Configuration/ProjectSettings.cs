using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Tasks.Configuration;

/// <summary>The project's properties that bear on weaving. Two builds with equal settings print them alike.</summary>
/// <param name="Name">The assembly name.</param>
/// <param name="ProjectFile">The project file, which stands for the <c>WeaverConfiguration</c> property.</param>
internal sealed record ProjectSettings(string Name, string ProjectFile)
{
    private const string FodyFileName = "FodyWeavers.xml";

    public bool IsEnabled { get; init; }

    public string Constants { get; init; } = "";

    /// <summary>The runtime identifier of the system that the program is built for, or else of this one.</summary>
    public string Runtime { get; init; } = "";

    public string WeaverConfiguration { get; init; } = "";

    public string SolutionFolder { get; init; } = "";

    /// <summary>
    /// False where LayoutWeaver arrives through another package or project, which does not pass Fody on.
    /// </summary>
    public bool HasFody { get; init; }

    public bool IsFodyDisabled { get; init; }

    public bool HasOtherWeavers { get; init; }

    /// <summary>
    /// Delay- or public-signed. Fody warns of such a key, or writes the whole key file as the public key.
    /// </summary>
    public bool IsPartlySigned { get; init; }

    /// <summary>A program of one C# file, which has no project file for Fody to read.</summary>
    public bool IsFileBased { get; init; }

    /// <summary>NuGet's folders, separated by semicolons.</summary>
    public string PackageFolders { get; init; } = "";

    public string ProjectFodyFile => Path.Combine(Path.GetDirectoryName(ProjectFile), FodyFileName);

    /// <summary>
    /// The files that Fody looks for, in its order. Without a solution, it takes the project's parent folder.
    /// </summary>
    public string[] FodyFiles => IsFodyDisabled ? []
        : !HasFody ? [ProjectFodyFile]
        : [Path.GetFullPath(Path.Combine(SolutionOrParent, FodyFileName)), ProjectFodyFile];

    public IEnumerable<RuleSource> FodyPlaces => FodyFiles.Distinct().Where(File.Exists).Select(Source).Concat(
        IsFodyDisabled || WeaverConfiguration.Trim().Length == 0
            ? []
            : [Source(ProjectFile) with { Text = WeaverConfiguration }]);

    private string SolutionOrParent =>
        SolutionFolder is "" or "*Undefined*" ? Path.Combine(Path.GetDirectoryName(ProjectFile), "..") : SolutionFolder;

    public RuleSource Source(string path) =>
        new(path) { Project = Name, Constants = CompileConstants.Parse(Constants) };

    public bool IsInPackage(string path) => PackageFolders.Split([';'], StringSplitOptions.RemoveEmptyEntries)
        .Any(folder => path.StartsWith(Path.GetFullPath(folder), StringComparison.OrdinalIgnoreCase));
}

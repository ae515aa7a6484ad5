using System.CommandLine;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;

namespace LayoutWeaver.Tool.Commands;

/// <summary>A command that works on assemblies.</summary>
internal abstract class ToolCommand : Command
{
    private readonly Argument inputs;

    protected ToolCommand(
        string name, string description, string inputName, string inputDescription, bool takesMany = true)
        : base(name, description)
    {
        inputs = takesMany ? new Argument<string[]>(inputName) : new Argument<string>(inputName);
        inputs.Arity = takesMany ? ArgumentArity.OneOrMore : ArgumentArity.ExactlyOne;
        inputs.Description = inputDescription;
        Add(inputs);
    }

    /// <summary>Command lines for the help, without the tool's and the command's name.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    /// <summary>The options that name further assemblies.</summary>
    protected virtual IEnumerable<Option<string[]>> AssemblyOptions => [];

    public abstract ExitCode Run(Invocation invocation);

    public Diagnostic? FindDamagedInput(ParseResult parsed) => InputPaths(parsed)
        .Concat(AssemblyOptions.SelectMany(option => parsed.GetValue(option) ?? []))
        .SelectMany(AssemblyPaths.Expand)
        .Where(path => AssemblyFile.Inspect(path, checksMetadata: false, out _) is not null)
        .Select(DamageSearch.In)
        .FirstOrDefault(damage => damage is not null);

    protected string[] InputPaths(ParseResult parsed) =>
        [.. parsed.GetResult(inputs)!.Tokens.Select(each => each.Value)];

    protected IReadOnlyList<AssemblyFile> ReadInputs(Invocation invocation) =>
        InputFiles.Read(InputPaths(invocation.Parsed), invocation.Terminal);

    protected Option<T> Declare<T>(string name, string? valueName, string description) =>
        Declare(new Option<T>(name) { HelpName = valueName, Description = description });

    protected T Declare<T>(T option)
        where T : Option
    {
        Add(option);
        return option;
    }

    protected Option<string[]> DeclareReferences() => Declare(new Option<string[]>("--reference", "-r")
    {
        HelpName = "dll or dir",
        Description = "A reference that is neither beside an input nor in the installed framework. May be repeated.",
    });

    protected Option<bool> DeclareJson() => Declare<bool>("--json", null, "Print the report as JSON.");

    protected Option<string> DeclareOutput(string description)
    {
        var option = new Option<string>("--output", "-o") { HelpName = "dir", Description = description };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var path }] && (path.Length == 0 || File.Exists(path)))
            {
                result.AddError($"-o needs a folder, and '{path}' is {(path.Length == 0 ? "empty" : "a file")}.");
            }
        });
        return Declare(option);
    }
}

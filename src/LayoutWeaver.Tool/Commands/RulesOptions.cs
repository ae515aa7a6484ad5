using System.CommandLine;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Core.Rules.Reading;
using LayoutWeaver.Tool.Failures;

namespace LayoutWeaver.Tool.Commands;

/// <summary><c>--rules</c> and <c>--define</c>, for the commands that read rules.</summary>
internal sealed class RulesOptions
{
    private readonly Option<string[]> files = new("--rules") { HelpName = "file" };
    private readonly Option<string[]> symbols = new("--define")
    {
        HelpName = "symbol",
        Description = "A symbol for When=\"...\" in the rules. May be repeated.",
    };

    public RulesOptions(Command command, bool isRequired, string description = "A rules file or FodyWeavers.xml.")
    {
        (files.Required, files.Description) = (isRequired, $"{description} May be repeated.");
        command.Add(files);
        command.Add(symbols);
    }

    public IReadOnlyList<string> Paths(Invocation invocation) => invocation.Values(files);

    /// <exception cref="BadInputException">A file cannot be read, or holds something that is no rule.</exception>
    public RuleSet Read(Invocation invocation, string? bridge = null)
    {
        if (invocation.Values(files).Contains(""))
        {
            throw new BadInputException("--rules needs a file, and '' is empty.");
        }

        var constants = invocation.Values(symbols)
            .SelectMany(list => list.Split([';', ','], StringSplitOptions.TrimEntries)).ToList();
        var diagnostics = new DiagnosticBag();
        var rules = RulesReader.Read(
            invocation.Values(files).Select(path => new RuleSource(path) { Project = bridge, Constants = constants }),
            diagnostics);
        return diagnostics.HasErrors ? throw new BadInputException(diagnostics) : rules;
    }
}

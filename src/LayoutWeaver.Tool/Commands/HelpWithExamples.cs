using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Commands;

/// <summary>The usual help, followed by a command's examples or by the exit codes.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        if (parseResult.CommandResult.Command is ToolCommand command)
        {
            output.WriteLine("Examples:");
            foreach (var example in command.Examples)
            {
                output.WriteLine($"  {Wording.ToolName} {command.Name} {example}");
            }
        }
        else
        {
            output.WriteLine("Exit codes: 0 fine, 1 findings or a failed job, 2 wrong usage or unreadable input.");
        }

        return 0;
    }
}

using System.CommandLine;
using System.CommandLine.Help;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Commands;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool;

/// <summary>Parses the arguments, runs a command, and sees to it that no failure ends in a stack trace.</summary>
internal static class CommandLine
{
    private const string Name = Wording.ToolName;

    public static ExitCode Run(
        IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation = default)
    {
        var root = new Command(Name, "Makes .NET code that is tied to a platform run where that platform is absent.")
        {
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption(),
            new CreateCommand(),
            new DepsCommand(),
            new NativesCommand(),
            new ScaffoldCommand(),
            new CheckCommand(),
            new VerifyCommand(),
            new RenderCommand(),
        };
        var parsed = root.Parse(arguments);
        var command = parsed.CommandResult.Command;
        try
        {
            if (parsed.Action is HelpWithExamples || (parsed.Errors.Count == 0 && command == root)
                || arguments.Count == 0)
            {
                var shown = arguments.Count == 0 ? root.Parse("--help") : parsed;
                shown.Invoke(new InvocationConfiguration { Output = terminal.Output });
                return arguments.Count == 0 ? ExitCode.BadInput : ExitCode.Fine;
            }

            return FindMistake(parsed) is { } mistake
                ? throw new BadInputException(
                    $"{mistake} See '{Name} {(command == root ? "" : command.Name + " ")}--help'.")
                : ((ToolCommand)command).Run(new Invocation(parsed, terminal, cancellation));
        }
        catch (BadInputException exception)
        {
            exception.Lines.ForEach(terminal.Note);
            return ExitCode.BadInput;
        }
        catch (JobFailedException exception)
        {
            exception.Diagnostics.ForEach(diagnostic => terminal.Note(diagnostic.ToString()));
            return ExitCode.Failed;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            terminal.Note(Terminal.ErrorLine(exception.Message));
            return ExitCode.Failed;
        }
        catch (Exception exception) when (!Terminal.ShowsTraces)
        {
            return ReportSurprise(exception, (command as ToolCommand)?.FindDamagedInput(parsed), terminal);
        }
        finally
        {
            terminal.EndProgress();
        }
    }

    private static string? FindMistake(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var words = parsed.UnmatchedTokens.Concat(
            command.Arguments.SelectMany(each => parsed.GetResult(each)?.Tokens ?? []).Select(token => token.Value));
        if (words.FirstOrDefault(word => word.StartsWith('-') && !Path.Exists(word)) is { } option)
        {
            return Unknown("option", option, command.Options);
        }

        return command is not ToolCommand && parsed.UnmatchedTokens is [var word, ..]
            ? Unknown("command", word, command.Subcommands)
            : parsed.Errors is [var error, ..] ? error.Message : null;
    }

    private static string Unknown(string kind, string word, IEnumerable<Symbol> known) =>
        $"There is no {kind} '{word}'.{Suggestions.DidYouMean(word, known.Select(each => each.Name))}";

    // Metadata is read lazily, so damage can surface anywhere. Only then is it worth reading all of every input.
    private static ExitCode ReportSurprise(Exception exception, Diagnostic? damage, Terminal terminal)
    {
        terminal.Note(damage?.ToString() ?? Terminal.ErrorLine(
            $"Failed with {exception.GetType().Name} ({exception.Message}). An input or a reference may be damaged or "
            + $"obfuscated. If they are sound, please report this with the output under {Terminal.TraceVariable}=1."));
        return damage is null ? ExitCode.Failed : ExitCode.BadInput;
    }
}

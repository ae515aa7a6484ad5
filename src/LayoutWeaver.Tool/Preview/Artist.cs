using System.Text.Json.Nodes;
using LayoutWeaver.Tool.Preview.Worker;

namespace LayoutWeaver.Tool.Preview;

/// <summary>The best that could be had of a subject.</summary>
/// <param name="By">The way that the picture was made.</param>
/// <param name="Png">Null if there is no picture.</param>
/// <param name="Tree">Its controls.</param>
/// <param name="Failures">What went wrong on the way.</param>
/// <param name="WasStopped">Whether the first attempt gave no picture.</param>
internal sealed record Sketch(
    DrawnBy By, byte[]? Png, JsonObject? Tree, IReadOnlyList<Failure> Failures, bool WasStopped);

/// <summary>Draws a subject with its own code, and where that fails, with less and less of it.</summary>
internal static class Artist
{
    private const int MostAttempts = 12;

    public static Sketch Draw(Subject subject, string assembly, Func<IReadOnlyList<ClassName>, PreviewReply> render)
    {
        List<ClassName> designed = subject.Way == DrawnBy.Designer ? [new(assembly, subject.ReflectionName)] : [];
        var reply = render(designed);
        var best = new Sketch(subject.Way, reply.Png, reply.Tree, reply.Failures, WasStopped: reply.Png is null);
        for (var attempt = 1; subject.HasDesignerCode && attempt < MostAttempts; attempt++)
        {
            // First the class itself, then any base class or child that still throws.
            var suspects = reply.Failures.SelectMany(failure => failure.Suspects.Except(designed).Take(1)).ToList();
            if (designed.Count == 0 && (reply.Png is null || suspects.Count > 0))
            {
                suspects = [new(assembly, subject.ReflectionName)];
            }

            if (suspects.Count == 0)
            {
                break;
            }

            designed = [.. designed.Union(suspects)];
            reply = render(designed);
            best = best with { Failures = [.. best.Failures.UnionBy(reply.Failures, failure => failure.Cause)] };
            best = reply.Png is null ? best : best with { By = DrawnBy.Designer, Png = reply.Png, Tree = reply.Tree };
        }

        return best;
    }
}

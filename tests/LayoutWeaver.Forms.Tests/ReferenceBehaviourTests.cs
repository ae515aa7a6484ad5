using LayoutWeaver.Forms.Reference.Behaviours;

namespace LayoutWeaver.Forms.Tests;

/// <summary>
/// The expected events and results are those of the unwoven framework under Wine. LayoutWeaver.Forms.Reference holds
/// the scripts and their journal, and says how to record that again.
/// </summary>
[Parallelizable(ParallelScope.All)]
public class ReferenceBehaviourTests
{
    [TestCaseSource(typeof(Journal), nameof(Journal.Names))]
    public void AControlBehavesAsRecorded(string script)
    {
        var recorded = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "behaviour.txt"))
            .Where(line => line.Split(' ')[0] == script);

        Assert.That(Journal.Record(script), Is.EqualTo(recorded));
    }
}

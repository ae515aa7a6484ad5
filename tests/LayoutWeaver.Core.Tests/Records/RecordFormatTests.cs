using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Tests.Records;

internal sealed class RecordFormatTests
{
    // As released. Never edit this text: every later version must read it. Bars stand for tabs.
    private static readonly string Version1 = """
        version|1
        rule|<DelegateNatives Library="acme" To="Fake" Missing="Keep" />
        change|Delegated|Pins#Read(string)|100%25%09%0A
        delegate|Pins|System.Int32 Pins::Read(System.String)|Read_Original|Tests|Fake|read readW|native|<rule />
        late|read|Pins#Read(string)|Keep|Throw|System.Int32 Pins::<Read>g____PInvoke(System.Byte*)|<read>Lib0
        native|System.Int32 Pins::Read(System.String)|acme|read|Delegated
        type|Tests|Acme.Paint/Style|enum of Int32|<rule />
        call|Bridge|System.Void Fake::Run()
        """.ReplaceLineEndings("\n").Replace('|', '\t');

    [Test]
    public void Version1ReadsWholeAndWritesBackTheSame()
    {
        var record = RecordFormat.Parse(Version1);

        Assert.That(record.Changes.Single().Detail, Is.EqualTo("100%\t\n"));
        Assert.That(record.Delegates.Single().Names, Is.EqualTo(new[] { "read", "readW" }));
        Assert.That(record.Delegates.Single().Late?.StubFallback, Is.EqualTo(Fallback.Throw));
        Assert.That(record.Bridges.Distinct(), Is.EqualTo(new[] { "Tests", "Bridge" }));
        Assert.That(RecordFormat.Write(record), Is.EqualTo(Version1));
    }

    [TestCase("version\\t3", "Update")]
    [TestCase("version\\t1\\nchange\\tDelegated", "damaged")]
    public void ARecordThatCannotBeReadFailsTheWeave(string text, string advice)
    {
        using var bench = new Workbench();

        var outcome =
            bench.Build($"[assembly: System.Reflection.AssemblyMetadata(\"{WeaveRecord.Key}\", \"{text}\")]", "");

        Assert.That(outcome.Diagnostics.Single().Code, Is.EqualTo(DiagnosticCode.UnreadableRecord));
        Assert.That(outcome.Diagnostics.Single().Message, Does.Contain(advice));
    }
}

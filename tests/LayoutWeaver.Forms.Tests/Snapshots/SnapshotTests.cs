using System.Drawing.Imaging;
using LayoutWeaver.Forms.Snapshots;
using NUnit.Framework.Constraints;

namespace LayoutWeaver.Forms.Tests.Snapshots;

public class SnapshotTests
{
    private static readonly RecordingPolicy Developer = new(RecordsMissing: true, Updates: false);
    private static readonly RecordingPolicy Server = new(RecordsMissing: false, Updates: false);
    private static readonly RecordingPolicy Updating = new(RecordsMissing: false, Updates: true);
    private static readonly Color Grey = Color.FromArgb(100, 100, 100);

    private string folder = null!;
    private Bitmap picture = null!;

    private string Golden => Path.Combine(folder, "v1.2.png");

    private IEnumerable<string?> Files => Directory.GetFiles(folder).Select(Path.GetFileName).Order();

    [SetUp]
    public void Create()
    {
        folder = Directory.CreateTempSubdirectory("snapshots").FullName;
        picture = Filled(10, 10);
    }

    [TearDown]
    public void Delete()
    {
        picture.Dispose();
        Directory.Delete(folder, recursive: true);
    }

    [Test]
    public void AMissingGoldenIsRecordedAndFailsOnce()
    {
        Assert.That(() => Check(Developer), Fails("has been recorded").And.Message.Contains(Golden));
        Assert.That(() => Check(Developer), Throws.Nothing);
        Assert.That(Files, Is.EqualTo(["v1.2.png"]));
    }

    [Test]
    public void OnABuildServerAMissingGoldenKeepsFailing()
    {
        Assert.That(() => Check(Server), Fails("no golden"));
        Assert.That(() => Check(Server), Fails("no golden"));
        Assert.That(Files, Is.EqualTo(["v1.2.actual.png"]));
    }

    [Test]
    public void AMismatchLeavesTheGoldenAndShowsWhatDiffers()
    {
        Check(Updating);
        var recorded = File.ReadAllBytes(Golden);
        picture.SetPixel(2, 3, Color.Blue);
        picture.SetPixel(6, 4, Color.Blue);

        Assert.That(() => Check(Developer), Fails("2 pixels differ (2%, allowed 0%), within 5x2 at 2,3"));

        using var actual = new Bitmap(Path.Combine(folder, "v1.2.actual.png"));
        using var diff = new Bitmap(Path.Combine(folder, "v1.2.diff.png"));
        Assert.That(File.ReadAllBytes(Golden), Is.EqualTo(recorded));
        Assert.That(actual.GetPixel(2, 3).ToArgb(), Is.EqualTo(Color.Blue.ToArgb()));
        Assert.That(diff.GetPixel(2, 3).ToArgb(), Is.EqualTo(Color.Red.ToArgb()));
        Assert.That(diff.GetPixel(0, 0), Is.EqualTo(Color.FromArgb(217, 217, 217)));
    }

    [Test]
    public void UpdatingReplacesTheGoldenAndClearsAnEarlierFailure()
    {
        Check(Updating);
        picture.SetPixel(0, 0, Color.Blue);
        Assert.That(() => Check(Developer), Fails("does not match"));

        Check(Updating);

        Assert.That(Files, Is.EqualTo(["v1.2.png"]));
        Assert.That(() => Check(Server), Throws.Nothing);
    }

    [TestCase(10, 0, true)]
    [TestCase(9, 0, false)]
    [TestCase(0, 0.01, true)]
    [TestCase(0, 0.009, false)]
    public void TheToleranceIsInclusive(int channel, double share, bool matches)
    {
        Check(Updating);
        picture.SetPixel(0, 0, Color.FromArgb(100, 110, 100));
        var tolerance = new SnapshotTolerance { Channel = channel, PixelShare = share };

        Assert.That(() => Check(Server, tolerance), matches ? Throws.Nothing : Fails("1 pixels differ"));
    }

    [Test]
    public void NoToleranceExcusesAnotherSize()
    {
        Check(Updating);
        picture.Dispose();
        picture = Filled(12, 9);

        Assert.That(() => Check(Server, new() { PixelShare = 1 }), Fails("it is 12x9, and the golden is 10x10"));
    }

    [Test]
    public void ComparesWhatCanBeSeenWhateverThePixelFormat()
    {
        picture.SetPixel(0, 0, Color.FromArgb(0, Color.Red));
        Check(Updating);
        picture.Dispose();
        picture = Filled(10, 10, PixelFormat.Format32bppPArgb);
        picture.SetPixel(0, 0, Color.FromArgb(0, Color.Blue));

        Assert.That(() => Check(Server), Throws.Nothing);
    }

    [Test]
    public void AGoldenThatIsNoImageIsReportedAndKept()
    {
        File.WriteAllText(Golden, "version 1");

        Assert.That(() => Check(Developer), Fails("not an image"));
        Assert.That(File.ReadAllText(Golden), Is.EqualTo("version 1"));
    }

    [Test]
    public void ARelativePathStartsFromTheCallersFolder()
    {
        using var panel = new Panel { Size = new Size(10, 10), BackColor = Grey };
        var caller = Path.Combine(folder, "Tests.cs");
        File.WriteAllText(caller, "");
        Check(Updating);

        Assert.That(() => Snapshot.Match(panel, "v1.2", callerFile: caller), Throws.Nothing);
        panel.BackColor = Color.Blue;
        Assume.That(RecordingPolicy.From(Environment.GetEnvironmentVariable).Updates, Is.False);
        Assert.That(() => Snapshot.Match(panel, "v1.2", callerFile: caller), Fails("100 pixels differ"));
    }

    [TestCase("/_/tests/App/Tests.cs", "tests/App")]
    [TestCase(@"D:\agent\tests\App\Tests.cs", "tests/App")]
    [TestCase("/_/tests/App/Gone.cs", "tests/App/bin")]
    public void FindsSourcesThatAreNotWhereTheCompilerSaid(string compiledPath, string expected)
    {
        var application = Directory.CreateDirectory(Path.Combine(folder, "tests", "App", "bin")).FullName;
        File.WriteAllText(Path.Combine(folder, "tests", "App", "Tests.cs"), "");

        Assert.That(SourceFolder.Of(compiledPath, application), Is.SamePath(Path.Combine(folder, expected)));
    }

    [TestCase("CI", "true", false, false)]
    [TestCase("CI", "false", true, false)]
    [TestCase("TF_BUILD", "True", false, false)]
    [TestCase("LAYOUTWEAVER_UPDATE_SNAPSHOTS", "1", true, true)]
    [TestCase("LAYOUTWEAVER_UPDATE_SNAPSHOTS", "0", true, false)]
    public void TheEnvironmentSetsThePolicy(string variable, string value, bool records, bool updates) => Assert.That(
        RecordingPolicy.From(name => name == variable ? value : null),
        Is.EqualTo(new RecordingPolicy(records, updates)));

    [Test]
    public void ATolerancePastItsRangeIsRefused()
    {
        Assert.That(() => new SnapshotTolerance { PixelShare = 5 }, Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => new SnapshotTolerance { Channel = -1 }, Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    private static ContainsConstraint Fails(string text) =>
        Throws.TypeOf<SnapshotException>().With.Message.Contains(text);

    private static Bitmap Filled(int width, int height, PixelFormat format = PixelFormat.Format32bppArgb)
    {
        var bitmap = new Bitmap(width, height, format);
        using var graphics = Graphics.FromImage(bitmap);
        graphics.Clear(Grey);
        return bitmap;
    }

    private void Check(RecordingPolicy policy, SnapshotTolerance? tolerance = null) =>
        new GoldenPicture(Golden, picture, tolerance ?? new SnapshotTolerance()).Check(policy);
}

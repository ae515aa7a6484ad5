using CsCheck;
using LayoutWeaver.Drawing.Text.Fonts;

namespace LayoutWeaver.Drawing.Tests.Text;

public class FontCatalogTests
{
    [Test]
    public void GroupsFacesIntoFamiliesFromEverySubfolderAndSkipsWhatIsNoFont()
    {
        using var folder = new FontFolder(new TestFont("Zeta"), new TestFont("Alpha"));
        folder.Add("deep/er/bold.TTF", new TestFont("Alpha") { Bold = true, Advance = 700 }.ToBytes());
        folder.Add("empty.ttf", []);
        folder.Add("text.otf", "not a font"u8.ToArray());

        Assert.That(folder.Catalog.Installed.Families.Select(family => family.Name), Is.EqualTo(["Alpha", "Zeta"]));
        var bold = folder.Catalog.Find("ALPHA")!.GetTypeface(FontStyles.Bold);
        Assert.That((bold.SimulatesBold, bold.Face.GetGlyph('a').Advance), Is.EqualTo((false, 0.7f)));
    }

    [Test]
    public void PrefersAMetricCompatibleTwinAndLeavesItsWidthAlone()
    {
        using var folder = new FontFolder(new TestFont("Noto Sans"), new TestFont("Liberation Sans"));

        var arial = folder.Catalog.Find("arial")!.GetTypeface(FontStyles.Regular);

        Assert.That(arial.Family.Name, Is.EqualTo("Arial"));
        Assert.That((arial.Face.Description.Names.Family, arial.Stretch), Is.EqualTo(("Liberation Sans", 1f)));
        Assert.That(arial.Metrics, Is.EqualTo(new FontMetrics(2048, 1854, 434, 2355)));
    }

    [Test]
    public void AnInstalledWindowsFamilyIsNeverReplaced()
    {
        using var folder = new FontFolder(new TestFont("Arial"), new TestFont("Liberation Sans"));

        Assert.That(folder.Catalog.Find("Helvetica"), Is.SameAs(folder.Catalog.Installed.Find("Arial")));
    }

    // The AutoScaleDimensions that the Windows Forms designer records at 100% to 200%.
    [TestCase("Segoe UI", 12, 7, 15)]
    [TestCase("Segoe UI", 15, 8, 20)]
    [TestCase("Segoe UI", 18, 10, 25)]
    [TestCase("Segoe UI", 21, 12, 30)]
    [TestCase("Segoe UI", 24, 13, 32)]
    [TestCase("Microsoft Sans Serif", 11, 6, 13)]
    [TestCase("MS Shell Dlg 2", 11, 6, 13)]
    public void AStandInHasTheDialogMetricsOfTheWindowsFont(string name, int emPixels, int width, int height)
    {
        using var folder = new FontFolder(new TestFont { Advance = 640 });

        var typeface = folder.Catalog.Find(name)!.GetTypeface(FontStyles.Regular);
        var (ascent, descent) = typeface.CellInPixels(emPixels);

        Assert.That((Math.Round(typeface.LetterWidth * emPixels), ascent + descent), Is.EqualTo((width, height)));
    }

    [TestCase("Segoe UI", "Plain")]
    [TestCase("Times New Roman", "Old Serif")]
    [TestCase("Consolas", "Code")]
    public void AStandInIsOfTheSameKindAndHasLatinLetters(string name, string expected)
    {
        using var folder = new FontFolder(
            new TestFont("A Sans Symbols") { Characters = "←→" },
            new TestFont("Code") { Monospaced = true },
            new TestFont("Old Serif"),
            new TestFont("Plain"));

        Assert.That(folder.Catalog.Find(name)!.PlainFace.Description.Names.Family, Is.EqualTo(expected));
    }

    [Test]
    public void AnyOneFaceServesEveryWindowsFamilyInEveryStyle()
    {
        using var folder = new FontFolder(new TestFont { Bold = true, Italic = true });

        var standIns = WindowsFamilies.All.Select(windows => folder.Catalog.Find(windows.Name)!);

        Assert.That(standIns.Select(family => family.IsAvailable(FontStyles.Regular)), Is.All.True);
    }

    [Test]
    public void GdiFindsRegisteredFontsAndGivesTheDefaultForAnUnknownName()
    {
        using var folder = new FontFolder(new TestFont());
        folder.Catalog.Registered.Add(FontFile.Copy(new TestFont("Mine").ToBytes()));

        Assert.That(folder.Catalog.Find("Mine"), Is.Null);
        Assert.That(folder.Catalog.Match("Mine").Name, Is.EqualTo("Mine"));
        Assert.That(folder.Catalog.Match("Unknown").Name, Is.EqualTo("Microsoft Sans Serif"));
    }

    [Test]
    public void WithoutAFontOfLatinLettersTheBuiltInOneStandsIn()
    {
        using var bare = new FontFolder();
        using var chinese = new FontFolder(new TestFont("Han") { Characters = "你好" });

        var bold = bare.Catalog.Find("Arial")!.GetTypeface(FontStyles.Bold);

        Assert.That((bold.Face.Description.Names.Family, bold.SimulatesBold), Is.EqualTo(("Inter", false)));
        Assert.That(bold.Face.Outlines.GlyphCount, Is.GreaterThan(1000));
        Assert.That(chinese.Catalog.Installed.Families.Select(family => family.Name), Is.EqualTo(["Han", "Inter"]));
    }

    [Test]
    public void BesideAnotherFontTheBuiltInOneCountsOnlyIfItIsNamed()
    {
        using var folder = new FontFolder(new TestFont());

        var named = new FontCatalog(FontFolders.Choose($"builtin{Path.PathSeparator}{folder.Path}"));

        Assert.That(folder.Catalog.Installed.Families.Select(family => family.Name), Is.EqualTo(["Boxes"]));
        Assert.That(named.Installed.Families.Select(family => family.Name), Is.EqualTo(["Boxes", "Inter"]));
    }

    [TestCase("Marlett")]
    [TestCase("webdings")]
    public void TheCaptionFontsHaveTheirSymbolsWhenTheyAreNotInstalled(string name)
    {
        using var folder = new FontFolder(new TestFont());
        var face = folder.Catalog.Match(name).PlainFace;
        using var font = new SkiaSharp.SKFont(face.Outlines, 16);
        var top = -face.Description.Metrics.Scale(face.Description.Metrics.Ascent, 16);

        Assert.That("012ra\uF072".Select(symbol => face.GetGlyph(symbol).Advance), Is.All.EqualTo(1));
        Assert.That((Covers('r', 8, 8), Covers('r', 4, 4), Covers('r', 8, 4)), Is.EqualTo((true, true, false)));
        Assert.That((Covers('1', 8, 3), Covers('1', 8, 8)), Is.EqualTo((true, false)));
        Assert.That((Covers('0', 8, 13), Covers('0', 8, 8)), Is.EqualTo((true, false)));

        bool Covers(char symbol, float x, float y)
        {
            using var outline = font.GetGlyphPath(face.GetGlyph(symbol).Id);
            return outline.Contains(x, top + y);
        }
    }

    [Test]
    public void TheVariableReplacesTheMachinesFoldersAndIsRelativeToTheApplication()
    {
        var absolute = Path.Combine(Path.GetTempPath(), "one.ttf");

        var folders = FontFolders.Choose($"Fonts{Path.PathSeparator}{absolute}");

        Assert.That(folders, Is.EqualTo([Path.Combine(AppContext.BaseDirectory, "Fonts"), absolute]));
    }

    [Test]
    public void EqualBytesAreKeptOnce()
    {
        var first = FontFile.Copy(new TestFont("Twice").ToBytes());

        Assert.That(FontFile.Copy(new TestFont("Twice").ToBytes())[0], Is.SameAs(first[0]));
        Assert.That(FontFile.Copy(new TestFont("Other").ToBytes())[0], Is.Not.SameAs(first[0]));
    }

    [Test]
    public void ADamagedFileIsRefusedOrHasUsableMetrics()
    {
        var whole = new TestFont { Characters = "ab" }.ToBytes();
        var damage = Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Byte).Array[0, 12];

        Gen.Select(damage, Gen.Int[whole.Length / 2, whole.Length * 2]).Sample(
            (changes, length) =>
            {
                var bytes = whole.ToArray();
                Array.ForEach(changes, change => bytes[change.Item1] = change.Item2);
                return FontFile.Copy(bytes.AsSpan(0, Math.Min(length, bytes.Length))).All(face =>
                    face.Description.Metrics is { UnitsPerEm: > 0, LineSpacing: > 0 }
                    && float.IsFinite(face.GetGlyph('a').Advance));
            },
            seed: "0000000000aa",
            iter: 300,
            threads: 1);
    }
}

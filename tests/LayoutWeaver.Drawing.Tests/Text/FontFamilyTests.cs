using System.Drawing.Text;
using System.Runtime.CompilerServices;
using LayoutWeaver.Drawing.FlatApi;

namespace LayoutWeaver.Drawing.Tests.Text;

public class FontFamilyTests : BoxFontTests
{
    [Test]
    public void ReportsDesignMetrics()
    {
        const FontStyle Style = FontStyle.Regular;

        Assert.That((Family.GetEmHeight(Style), Family.GetLineSpacing(Style)), Is.EqualTo((1000, 1200)));
        Assert.That((Family.GetCellAscent(Style), Family.GetCellDescent(Style)), Is.EqualTo((800, 200)));
    }

    [Test]
    public void APrivateFamilyIsFoundOnlyInItsCollectionAndByAnyOfItsNames()
    {
        using var fonts = Load(new TestFont("Private") { JapaneseName = "箱" });
        using var family = new FontFamily("箱", fonts);

        Assert.That(family, Is.EqualTo(fonts.Families.Single()));
        Assert.That((family.GetName(0), family.GetName(0x411)), Is.EqualTo(("Private", "箱")));
        Assert.That(() => new FontFamily("Private"), Throws.ArgumentException);
        Assert.That(() => new FontFamily("Arial", fonts), Throws.ArgumentException);
    }

    [Test]
    public void ALongNameIsCutAndStillFindsItsFamily()
    {
        using var fonts = Load(new TestFont(new string('n', 40)));
        using var family = new FontFamily(fonts.Families[0].Name, fonts);

        Assert.That(family.Name, Is.EqualTo(new string('n', 31)));
    }

    [Test]
    public void BoldCanBeSimulatedButNotUndone()
    {
        using var fonts = Load(new TestFont { Bold = true });

        Assert.That(Family.IsStyleAvailable(FontStyle.Bold | FontStyle.Italic | FontStyle.Underline));
        Assert.That(fonts.Families[0].IsStyleAvailable(FontStyle.Regular), Is.False);
        Assert.That(() => new Font(fonts.Families[0], 10), Throws.ArgumentException.With.Message.Contains("Regular"));
    }

    [Test]
    public void AFontFileMayBeDeletedOnceAdded()
    {
        using var fonts = new PrivateFontCollection();
        using (var folder = new FontFolder())
        {
            fonts.AddFontFile(folder.Add("шрифт.ttf", new TestFont { Advance = 900 }.ToBytes()));
        }

        using var font = new Font(fonts.Families[0], 20, GraphicsUnit.Pixel);
        Assert.That(Graphics.MeasureString("a", font, 0, Format).Width, Is.EqualTo(18));
    }

    [Test]
    public void BytesThatAreNoFontAreRefused()
    {
        using var fonts = new PrivateFontCollection();

        Assert.That(() => AddMemoryFont(fonts, new byte[100]), Throws.TypeOf<FileNotFoundException>());
        Assert.That(fonts.Families, Is.Empty);
    }

    [Test]
    public void AFamilyOutlivesItsCollection()
    {
        using var family = LoadAndDisposeCollection();
        Collect();

        using var font = new Font(family, 20, GraphicsUnit.Pixel);
        Assert.That(font.GetHeight(Graphics), Is.EqualTo(24));
    }

    [Test]
    [NonParallelizable]
    public void HandlesOfDisposedFamiliesAreFreed()
    {
        Collect();
        var before = GdiPlus_Delegate.Families.Count;

        for (var index = 0; index < 10; index++)
        {
            LoadAndDisposeCollection().Dispose();
        }

        Collect();
        Assert.That(GdiPlus_Delegate.Families.Count, Is.AtMost(before));
    }

    [Test]
    public void WindowsFamiliesExistOnAnyMachineThatHasAFont()
    {
        using var arial = new FontFamily("Arial");
        using var unknown = new Font("No Such Family", 10);

        Assert.That((arial.Name, arial.GetLineSpacing(FontStyle.Regular)), Is.EqualTo(("Arial", 2355)));
        Assert.That((unknown.Name, unknown.OriginalFontName), Is.EqualTo(("Microsoft Sans Serif", "No Such Family")));
        Assert.That(FontFamily.GenericSerif.Name, Is.EqualTo("Times New Roman"));
        Assert.That(FontFamily.GenericMonospace.Name, Is.EqualTo("Courier New"));
    }

    [Test]
    public void EveryInstalledFamilyIsFoundByItsName()
    {
        using var installed = new InstalledFontCollection();
        var names = installed.Families.Select(family => family.Name).ToList();

        Assert.That(names.Select(name => new FontFamily(name, installed).Name), Is.EqualTo(names));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static FontFamily LoadAndDisposeCollection()
    {
        using var fonts = Load(new TestFont());
        return fonts.Families[0];
    }

    private static void Collect()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
    }
}

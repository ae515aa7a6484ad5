using System.Drawing.Imaging;
using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Tests.Gdi;
using static LayoutWeaver.Drawing.Tests.Metafiles.Files;

namespace LayoutWeaver.Drawing.Tests.Metafiles;

public class RecordingTests
{
    private static IEnumerable<string> SceneNames => Scenes.All.Keys;

    [TestCaseSource(nameof(SceneNames))]
    public void EmfPlusPlaysBackAsItWasDrawn(string scene)
    {
        using var played = Play(Record(EmfType.EmfPlusOnly, Scenes.Size, Scenes.All[scene]), 60, 60);

        Assert.That(Difference(played, scene), Is.LessThan(0.002));
    }

    [TestCaseSource(nameof(SceneNames))]
    public void AReaderThatKnowsOnlyGdiSeesMuchTheSameInADualFile(string scene)
    {
        var file = Record(EmfType.EmfPlusDual, Scenes.Size, Scenes.All[scene]);
        file[file.AsSpan().IndexOf("EMF+"u8)] = 0;
        using var played = Play(file, 60, 60);

        Assert.That(Load(file).GetMetafileHeader().Type, Is.EqualTo(MetafileType.Emf));
        Assert.That(Difference(played, scene), Is.LessThan(scene == "text" ? 0.5 : 0.15));
    }

    [TestCase(EmfType.EmfOnly)]
    [TestCase(EmfType.EmfPlusOnly)]
    [TestCase(EmfType.EmfPlusDual)]
    public void WithoutAFrameThePictureIsWhatWasDrawn(EmfType type)
    {
        var file = Record(type, null, g => g.FillRectangle(Ink.Red, 10, 20, 30, 40));
        var header = Metafile.GetMetafileHeader(new MemoryStream(file));

        Assert.That((header.Bounds, header.MetafileSize), Is.EqualTo((new Rectangle(10, 20, 30, 40), file.Length)));
        Assert.That((int)header.Type, Is.EqualTo((int)type));
    }

    [Test]
    public void AMetafileThatIsDrawnIntoAnotherStaysShapes()
    {
        using var inner = Load(Record(EmfType.EmfOnly, new(2, 1), g => g.FillRectangle(Ink.Red, 0, 0, 1, 1)));

        Expect("RRRR....", Record(EmfType.EmfPlusOnly, new(2, 1), g => g.DrawImage(inner, 0, 0)));
    }

    [Test]
    public void WhatGdiDrawsOnTheLentContextIsRecorded() => Expect(
        ".## ...",
        Record(
            EmfType.EmfPlusOnly, new(3, 2), g => g.WithHdc(dc => Imports.PatBlt(dc, 1, 0, 2, 1, Imports.BLACKNESS))));

    [TestCase(EmfType.EmfOnly)]
    [TestCase(EmfType.EmfPlusOnly)]
    public void TextAndCommentsStayInTheFile(EmfType type)
    {
        var file = Record(type, Scenes.Size, g =>
        {
            g.AddMetafileComment([.. "note"u8]);
            g.DrawString("Total", SystemFonts.DefaultFont, Ink.Black, 0, 0);
        });

        Assert.That(System.Text.Encoding.Latin1.GetString(file), Does.Contain("note").And.Contain("T\0o\0t\0a\0l"));
    }

    [Test]
    public void AFileIsWrittenWhenItsGraphicsIsDisposedAndCanBeCopiedByItsHandle()
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        var (recorded, copied) = (Path.Combine(folder, "recorded.emf"), Path.Combine(folder, "copied.emf"));
        using var screen = Graphics.FromHwnd(0);
        using var metafile = new Metafile(recorded, screen.GetHdc());
        using (var graphics = Graphics.FromImage(metafile))
        {
            graphics.FillRectangle(Ink.Red, 0, 0, 3, 2);
        }

        var handle = metafile.GetHenhmetafile();
        using var copy = new Metafile(CopyEnhMetaFile(handle, copied), deleteEmf: true);

        Assert.That(File.ReadAllBytes(copied), Is.EqualTo(File.ReadAllBytes(recorded)));
        Assert.That((copy.Size, Image.FromFile(copied).Size), Is.EqualTo((new Size(3, 2), new Size(3, 2))));
        Assert.That(GetEnhMetaFileBits(handle, 0, null), Is.EqualTo(new FileInfo(copied).Length));
        Assert.That(GetEnhMetaFileBits(handle, 8, new byte[8]), Is.Zero);
        Assert.That((DeleteEnhMetaFile(handle), DeleteEnhMetaFile(handle)), Is.EqualTo((true, false)));
        Assert.That(() => Graphics.FromImage(metafile), Failures.OutOfMemory);
        Directory.Delete(folder, recursive: true);
    }

    [Test]
    public void GdiCanRecordAndPlayOne()
    {
        var context = CreateEnhMetaFile(0, null, 0, null);
        using (var graphics = Graphics.FromHdc(context))
        {
            graphics.FillRectangle(Ink.Red, 5, 5, 9, 9);
        }

        var handle = CloseEnhMetaFile(context);

        Picture.Expect(".RR.", g => g.WithHdc(dc => Assert.That(PlayEnhMetaFile(dc, handle, [1, 0, 3, 1]))));
    }

    /// <summary>How far a picture is from the scene drawn directly, as a share of all the scene's ink.</summary>
    private static double Difference(Bitmap picture, string scene)
    {
        using var direct = Picture.Draw(60, 60, Scenes.All[scene]);
        var (actual, expected) = (Channels(picture), Channels(direct));
        return actual.Zip(expected, (a, b) => Math.Abs(a - b)).Sum() / expected.Sum();

        static double[] Channels(Bitmap bitmap) => [.. bitmap.Pixels().Select(pixel => Color.FromArgb((int)pixel))
            .SelectMany(color => new[] { 255.0, color.R, color.G, color.B }.Select(channel => channel * color.A))];
    }

    [DllImport("gdi32", CharSet = CharSet.Unicode)]
    private static extern nint CopyEnhMetaFile(nint metafile, string path);

    [DllImport("gdi32", CharSet = CharSet.Unicode)]
    private static extern nint CreateEnhMetaFile(nint reference, string? path, nint frame, string? description);

    [DllImport("gdi32")]
    private static extern nint CloseEnhMetaFile(nint context);

    [DllImport("gdi32")]
    private static extern bool PlayEnhMetaFile(nint context, nint metafile, int[] area);

    [DllImport("gdi32")]
    private static extern int GetEnhMetaFileBits(nint metafile, int size, byte[]? buffer);

    [DllImport("gdi32")]
    private static extern bool DeleteEnhMetaFile(nint metafile);
}

using System.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Tests.Platform;

/// <summary>What System.Drawing asks of Windows beside GDI+.</summary>
public class SystemTests
{
    [Test]
    public void AnIconSurvivesItsHandleAndItsFile()
    {
        using var image = Picture.Parse("R. GB");
        using var fromHandle = Icon.FromHandle(image.GetHicon());
        using var file = new MemoryStream();

        fromHandle.Save(file);
        file.Position = 0;
        using var icon = new Icon(file);
        using var copy = (Icon)fromHandle.Clone();
        using var loaded = Picture.Decode(file.ToArray());

        Assert.That((icon.Size, loaded.RawFormat), Is.EqualTo((new Size(2, 2), ImageFormat.Icon)));
        Assert.That(new[] { icon.ToBitmap(), copy.ToBitmap(), loaded }.Select(Picture.Rows), Is.All.EqualTo("R. GB"));
        Picture.Expect(".R. .GB", g => g.DrawIcon(icon, 1, 0));
    }

    [Test]
    public void SystemIconsHaveDistinctPictures()
    {
        Icon[] icons =
        [
            SystemIcons.Application, SystemIcons.Error, SystemIcons.Question,
            SystemIcons.Warning, SystemIcons.Information, SystemIcons.Shield,
        ];

        Assert.That(icons.Select(icon => icon.Width), Is.All.EqualTo(32));
        Assert.That(icons.Select(icon => icon.ToBitmap().Rows()), Is.Unique);
    }

    [Test]
    public void ABitmapHandleHoldsTheImageOverItsBackground()
    {
        using var image = Picture.Parse("R.");
        using var copy = Image.FromHbitmap(image.GetHbitmap(Color.Lime));

        Assert.That((copy.Rows(), copy.PixelFormat), Is.EqualTo(("RG", PixelFormat.Format32bppRgb)));
    }

    [Test]
    public void SystemFontsAreThoseOfWindowsAt96Dpi()
    {
        using var message = SystemFonts.MessageBoxFont!;
        using var standard = SystemFonts.DefaultFont;
        using var copy = Font.FromHfont(message.ToHfont());

        Assert.That((message.Name, message.SizeInPoints, message.Height), Is.EqualTo(("Segoe UI", 9f, 16)));
        Assert.That((standard.Name, standard.SizeInPoints), Is.EqualTo(("Microsoft Sans Serif", 8.25f)));
        Assert.That((copy.Name, copy.SizeInPoints), Is.EqualTo(("Segoe UI", 9f)));
    }

    [Test]
    public void WhatIsOutOfScopeThrowsAndNamesTheFunction()
    {
        Assert.That(() => Picture.Draw(1, 1, g => g.CopyFromScreen(0, 0, 0, 0, new(1, 1))), Unsupported("BitBlt"));

        static NUnit.Framework.Constraints.Constraint Unsupported(string function) =>
            Throws.TypeOf<NotSupportedException>().With.Message.Contains(function);
    }
}

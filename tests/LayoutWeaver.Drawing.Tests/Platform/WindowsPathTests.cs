using System.Drawing.Imaging;
using System.Drawing.Text;
using LayoutWeaver.Drawing.Tests.Text;

namespace LayoutWeaver.Drawing.Tests.Platform;

public class WindowsPathTests
{
    [Test]
    public void PicturesIconsAndFontsLoadByTheirWindowsSpelling()
    {
        using var folder = new FontFolder();
        using var picture = Picture.Parse("RB");
        using var iconFile = new MemoryStream();
        SystemIcons.Error.Save(iconFile);
        folder.Add("Images/other.png", []);
        folder.Add("images/a.png", picture.Encode(ImageFormat.Png));
        folder.Add("images/a.ico", iconFile.ToArray());
        folder.Add("fonts/a.ttf", new TestFont("Spelled").ToBytes());

        using var bitmap = new Bitmap(folder.Path + @"\Images\a.png");
        using var image = Image.FromFile(folder.Path + @"\fonts\..\IMAGES/A.PNG");
        using var icon = new Icon(folder.Path + @"\Images\A.ico");
        using var fonts = new PrivateFontCollection();
        fonts.AddFontFile(folder.Path + @"\Fonts\A.ttf");

        Assert.That((bitmap.Rows(), image.Width, icon.Width), Is.EqualTo(("RB", 2, 32)));
        Assert.That(fonts.Families.Single().Name, Is.EqualTo("Spelled"));
        Assert.That(() => Image.FromFile(folder.Path + @"\Images\b.png"), Throws.TypeOf<FileNotFoundException>());
    }
}

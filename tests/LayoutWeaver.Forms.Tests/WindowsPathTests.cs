namespace LayoutWeaver.Forms.Tests;

public class WindowsPathTests
{
    [Test]
    public void CursorsAndPicturesLoadByTheirWindowsSpelling()
    {
        var folder = Directory.CreateTempSubdirectory("paths");
        try
        {
            using (var file = File.Create(Path.Combine(folder.CreateSubdirectory("images").FullName, "a.ico")))
            {
                SystemIcons.Error.Save(file);
            }

            using var cursor = new Cursor(folder.FullName + @"\Images\A.ico");
            using var box = new PictureBox();
            box.Load(folder.FullName + @"\Images\A.ico");

            Assert.That((cursor.Size.Width, box.Image!.Width), Is.EqualTo((32, 32)));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}

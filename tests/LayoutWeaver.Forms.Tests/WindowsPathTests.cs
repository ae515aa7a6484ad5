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

    [Test]
    public void RichTextIsSavedAndLoadedByItsWindowsSpelling()
    {
        var folder = Directory.CreateTempSubdirectory("paths");
        try
        {
            var data = folder.CreateSubdirectory("data");
            using var box = new RichTextBox { Text = "Kept" };
            box.CreateControl();

            box.SaveFile(folder.FullName + @"\Data\a.rtf");
            box.Clear();
            box.LoadFile(folder.FullName + @"\Data\A.rtf");

            Assert.That((box.Text, data.GetFiles().Single().Name), Is.EqualTo(("Kept", "a.rtf")));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}

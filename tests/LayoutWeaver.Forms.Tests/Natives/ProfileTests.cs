using System.Runtime.InteropServices;
using System.Text;

namespace LayoutWeaver.Forms.Tests.Natives;

[Platform(Exclude = "Win", Reason = "There the functions are the real ones.")]
public class ProfileTests : FormTest
{
    private const string Settings =
        "; kept\r\n[Window]\r\nTitle = \" Größe \"\r\nWidth=640px\r\n\r\n[Recent]\r\nA=1\r\n";

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    private string Ini => Path.Combine(folder, "app.ini");

    [SetUp]
    public void WriteFile() => File.WriteAllText(Ini, Settings, Encoding.Unicode);

    [TearDown]
    public void DeleteFolder() => Directory.Delete(folder, recursive: true);

    [TestCase("WINDOW", "title", 99, " Größe ")]
    [TestCase("Window", "Title", 4, " Gr")]
    [TestCase("Window", "A", 99, "none")]
    [TestCase("Window", null, 99, "Title\0Width\0")]
    [TestCase(null, null, 99, "Window\0Recent\0")]
    [TestCase(null, null, 10, "Window\0R")]
    public void AValueOrAListIsReadWithinTheBuffer(string? section, string? key, int capacity, string expected)
    {
        var buffer = new string('#', 100).ToCharArray();

        var length = GetPrivateProfileString(section, key, "none ", buffer, capacity, folder + @"\APP.INI");

        Assert.That(new string(buffer, 0, length), Is.EqualTo(expected));
        Assert.That((buffer[length], buffer[capacity]), Is.EqualTo(('\0', '#')));
    }

    [TestCase("Width", 640)]
    [TestCase("Title", 0)]
    [TestCase("Height", 7)]
    public void ANumberIsWhatAValueStartsWith(string key, int expected) =>
        Assert.That(GetPrivateProfileInt("Window", key, 7, Ini), Is.EqualTo(expected));

    [TestCase("window", "Width", "1", "Width=640px", "Width=1")]
    [TestCase("Window", "Top", "2", "640px\r\n", "640px\r\nTop=2\r\n")]
    [TestCase("Window", "Width", null, "Width=640px\r\n", "")]
    [TestCase("Recent", null, null, "[Recent]\r\nA=1\r\n", "")]
    [TestCase("New", "B", "é", "A=1\r\n", "A=1\r\n[New]\r\nB=é\r\n")]
    public void WritingChangesOnlyWhatItNames(string section, string? key, string? value, string before, string after)
    {
        Assert.That(WritePrivateProfileString(section, key, value, Ini), Is.True);

        Assert.That(File.ReadAllText(Ini, Encoding.Unicode), Is.EqualTo(Settings.Replace(before, after)));
    }

    [Test]
    public void AFileIsMadeWhereItsFolderExists()
    {
        Assert.That(WritePrivateProfileString("A", "B", "C", folder + @"\new.ini"), Is.True);
        Assert.That(WritePrivateProfileString("A", "B", "C", Path.Combine(folder, "absent", "new.ini")), Is.False);

        Assert.That(File.ReadAllText(Path.Combine(folder, "new.ini")), Is.EqualTo("[A]\r\nB=C\r\n"));
    }

    [DllImport("kernel32", CharSet = CharSet.Auto)]
    private static extern int GetPrivateProfileString(
        string? section, string? key, string fallback, [Out] char[] buffer, int capacity, string path);

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern int GetPrivateProfileInt(string section, string key, int fallback, string path);

    [DllImport("kernel32")]
    private static extern bool WritePrivateProfileString(string section, string? key, string? value, string path);
}

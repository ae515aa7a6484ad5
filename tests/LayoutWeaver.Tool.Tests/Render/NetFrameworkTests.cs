using System.Resources;
using Mono.Cecil;
using SkiaSharp;

namespace LayoutWeaver.Tool.Tests.Render;

internal sealed class NetFrameworkTests : RenderTest
{
    private const string Drawing = "System.Drawing, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b03f5f7f11d50a3a";

    // The numbers are those of MS-NRBF.
    private const byte Primitive = 0, PrimitiveArray = 7, ByteType = 2, Int32Type = 8;

    private enum SerializationRecordType
    {
        SerializedStreamHeader = 0,
        ClassWithMembersAndTypes = 5,
        MemberReference = 9,
        MessageEnd = 11,
        BinaryLibrary = 12,
        ArraySinglePrimitive = 15,
    }

    [Test]
    public void ItsResourcesAndFontAreUsedAndWhatIsAbsentIsNamed()
    {
        var absent = CompileForms(
            """
            namespace System.Windows { public class Window; public class Host; }
            namespace System.Windows.Forms { public class MainMenu; }
            """,
            "absent/PresentationFramework.dll");
        var app = CompileForms(
            """
            public class Logo : UserControl {
                public Logo() {
                    var resources = new System.ComponentModel.ComponentResourceManager(typeof(Logo));
                    resources.ApplyResources(this, "$this");
                    Name = Font.SizeInPoints == 8.25f ? Font.OriginalFontName : "";
                    Tag = System.Text.Encoding.GetEncoding(1252);
                }
            }
            public class Menus : Form {
                public Menus() => InitializeComponent();
                void InitializeComponent() { Tag = new MainMenu(); Text = "the rest"; }
            }
            public class Mixed : Form { public Mixed() => Tag = new System.Windows.Host(); }
            public class View : System.Windows.Window { void InitializeComponent() { } }
            """,
            "bin/App.dll",
            absent);
        Edit(app, module =>
        {
            var core = module.AssemblyReferences.Single(each => each.Name == "System.Runtime");
            (core.Name, core.Version, core.PublicKeyToken) = ("mscorlib", new Version(4, 0, 0, 0), []);
            module.GetTypeReferences().Single(type => type.Name == "MainMenu").Scope =
                module.AssemblyReferences.Single(each => each.Name == "System.Windows.Forms");
            module.Resources.Add(
                new EmbeddedResource("Logo.resources", ManifestResourceAttributes.Public, Resources()));
        });

        var result = Render(app).Expect(1);

        Assert.That(result.Error, Does.Not.Contain("Logo"));
        using var picture = Picture("Logo");
        Assert.That((picture.Width, picture.Height, picture.GetPixel(5, 5)), Is.EqualTo((40, 30, SKColors.Lime)));
        Assert.That(Tree("Logo").Text("text"), Is.EqualTo("plain"));
        Assert.That(Tree("Logo").Text("name"), Is.EqualTo("Microsoft Sans Serif"));
        Assert.That(Tree("Menus").Text("text"), Is.EqualTo("the rest"));
        Assert.That(result.Error, Does.Contain("uses MainMenu, which .NET removed from Windows Forms"));
        Assert.That(result.Error, Does.Contain("needs PresentationFramework, which is part of WPF"));
        Assert.That(result.Error, Does.Contain("View is skipped: it is WPF"));
    }

    private static byte[] Resources()
    {
        using var bitmap = new SKBitmap(4, 4);
        bitmap.Erase(SKColors.Lime);
        var png = bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray();
        using var stream = new MemoryStream();
        using var resources = new ResourceWriter(stream);
        resources.AddResource("$this.Text", "plain");
        Add("$this.Size", "System.Drawing.Size", ["width", "height"], Primitive, Int32Type, data =>
        {
            data.Write(40);
            data.Write(30);
        });
        Add("$this.BackgroundImage", "System.Drawing.Bitmap", ["Data"], PrimitiveArray, ByteType, data =>
        {
            Record(data, SerializationRecordType.MemberReference, 3);
            Record(data, SerializationRecordType.ArraySinglePrimitive, 3, png.Length);
            data.Write([ByteType, .. png]);
        });
        resources.Generate();
        return stream.ToArray();

        void Add(string name, string type, string[] members, byte kind, byte primitive, Action<BinaryWriter> values)
        {
            using var bytes = new MemoryStream();
            using var data = new BinaryWriter(bytes);
            Record(data, SerializationRecordType.SerializedStreamHeader, 1, -1, 1, 0);
            Record(data, SerializationRecordType.BinaryLibrary, 2);
            data.Write(Drawing);
            Record(data, SerializationRecordType.ClassWithMembersAndTypes, 1);
            data.Write(type);
            data.Write(members.Length);
            Array.ForEach(members, data.Write);
            data.Write([.. members.Select(_ => kind), .. members.Select(_ => primitive)]);
            data.Write(2);
            values(data);
            Record(data, SerializationRecordType.MessageEnd);
            resources.AddResourceData(name, $"{type}, {Drawing}", bytes.ToArray());
        }
    }

    private static void Record(BinaryWriter data, SerializationRecordType type, params int[] numbers)
    {
        data.Write((byte)type);
        Array.ForEach(numbers, data.Write);
    }
}

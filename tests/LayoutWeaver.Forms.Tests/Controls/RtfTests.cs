using System.Text;

namespace LayoutWeaver.Forms.Tests.Controls;

public class RtfTests : FormTest
{
    private const string Letter = """
        {\rtf1\ansi\ansicpg1252\deff0{\fonttbl{\f0\fnil\fcharset0 Arial;}{\f1\fcharset204{\*\panose 0203}Arial;}}
        {\colortbl ;\red255\green0\blue0;}{\stylesheet{\s0 Normal;}}{\info{\title Hidden}}{\*\generator Any;}\uc1
        \pard\qc\b\fs32 Title\b0\fs20\par
        \pard{\pntext\'B7\tab}{\*\pn\pnlvlblt{\pntxtb\'B7}}\fi-300\li600 {\cf1 caf\'e9} {\f1\'c4\'e0} \u8364?\par
        \pard{\field{\*\fldinst PAGE}{\fldrslt 7}}{\pict\bin2 }}}\line\{end\}\par
        }
        """;

    private const string RedPixel =
        "28000000010000000100000001001800 000000000000000000000000000000000000000000000000 0000ff00";

    private RichTextBox Box(string rtf) => Shown(new RichTextBox { Rtf = rtf });

    [TestCase(@"{\rtf1\ansi\ansicpg1251 \'cf\'f0\'e8}", "При")]
    [TestCase(@"{\rtf1{\fonttbl{\f0\fcharset128 Any;}}\f0\'93\'fa\'96\'7b}", "日本")]
    [TestCase(@"{\rtf1\uc2\u955\'3f\'3fx{\uc0\u955}y\u955 ??z}", "λxλyλz")]
    [TestCase(@"{\rtf1\u-10179?\u-8704?}", "😀")]
    [TestCase(@"{\rtf1 a{\*\unknown b{c}}\unknown d\emdash\~}", "ad—\u00A0")]
    [TestCase(@"{\rtf1\trowd\cellx900 a\cell b\cell\row c}", "a\tb\t\nc")]
    [TestCase(@"{\rtf1 naïve\par\par}", "naïve\n")]
    public void Text_is_decoded(string rtf, string text) => Assert.That(Box(rtf).Text, Is.EqualTo(text));

    [TestCase(0)]
    [TestCase(1)]
    public void A_document_keeps_its_formats_each_time_that_it_is_saved_and_loaded(int trips)
    {
        var box = Box(trips == 0 ? Letter : Box(Letter).Rtf!);

        Assert.That(box.Text, Is.EqualTo("Title\ncafé Да €\n7\v{end}"));
        box.Select(0, 5);
        Assert.That(
            (box.SelectionAlignment, box.SelectionFont!.Bold, box.SelectionFont.Size),
            Is.EqualTo((HorizontalAlignment.Center, true, 16f)));
        box.Select(6, 4);
        Assert.That(
            (box.SelectionBullet, box.SelectionIndent, box.SelectionHangingIndent, box.SelectionColor),
            Is.EqualTo((true, 20, 20, Color.Red)));
        Assert.That(Box(box.Rtf!).Rtf, Is.EqualTo(box.Rtf));
    }

    [TestCase(@"{\pict\dibitmap0\picw1\pich1\picwgoal600\pichgoal450 DIB}", 0)]
    [TestCase(@"{\pict\dibitmap0\picw1\pich1\picwgoal600\pichgoal450 DIB}", 1)]
    [TestCase(@"{\*\shppict{\pict{\*\x}\picw80\pich30\picscalex50\dibitmap0 DIB}}{\nonshppict x}", 1)]
    [TestCase(@"{\object\objemb{\*\objdata 01}{\result{\pict\dibitmap0\picw40\pich30 DIB}}}", 1)]
    public void A_picture_is_one_character_that_is_drawn_and_written_back(string picture, int trips)
    {
        var rtf = $@"{{\rtf1 a{picture.Replace("DIB", RedPixel)}b}}";

        var box = Box(trips == 0 ? rtf : Box(rtf).Rtf!);

        Assert.That(box.Text, Is.EqualTo("a b"));
        Assert.That(box.GetPositionFromCharIndex(2).X - box.GetPositionFromCharIndex(1).X, Is.EqualTo(40));
        Assert.That(Picture(box).Extent(Pixels.Red).Size, Is.EqualTo(new Size(40, 30)));
    }

    [Test]
    public void A_pasted_picture_is_an_object_and_what_is_typed_after_it_is_text()
    {
        var (box, image) = (Box(@"{\rtf1}"), Own(new Bitmap(12, 8)));
        Own(Graphics.FromImage(image)).Clear(Color.Red);
        Clipboard.SetImage(image);

        box.Paste();
        Headless.Type(box, "x");

        Assert.That(Picture(box).Extent(Pixels.Red).Size, Is.EqualTo(image.Size));
        box.SelectAll();
        Assert.That(box.SelectionType, Is.EqualTo(RichTextBoxSelectionTypes.Text | RichTextBoxSelectionTypes.Object));
    }

    [Test]
    public void Text_that_looks_like_markup_stays_text()
    {
        const string Text = @"}{\b \par \'41 ü";
        Assert.That(Box(Shown(new RichTextBox { Text = Text }).Rtf!).Text, Is.EqualTo(Text));
    }

    [TestCase(@"{\rtf1 open")]
    [TestCase(@"{\rtf1 \'zz}")]
    [TestCase(@"{\rtf1 \bin99 x}")]
    [TestCase(null)]
    public void Malformed_text_gets_the_frameworks_error_and_changes_nothing(string? rtf)
    {
        var box = Box(@"{\rtf1 before}");
        rtf ??= @"{\rtf1" + new string('{', 100_000) + new string('}', 100_001);

        Assert.That(() => box.Rtf = rtf, Throws.InvalidOperationException);
        Assert.That(box.Text, Is.EqualTo("before"));
    }

    [Test]
    public void A_mutated_document_loads_and_draws_or_is_refused()
    {
        var splices = @"{ } \ - 2147483647 \fs \li \u \uc \tx \ansicpg \up \* \fldinst \picw ff".Split(' ');
        var illustrated = Letter.Replace(@"\bin2 }}", $@"\dibitmap0\picw9\pich9 {RedPixel}");
        var (box, random, loaded) = (Box(Letter), new Random(16), 0);
        for (var round = 0; round < 400; round++)
        {
            var rtf = new StringBuilder(round % 2 == 0 ? Letter : illustrated);
            for (var change = random.Next(4); change >= 0; change--)
            {
                var place = random.Next(6, rtf.Length - 2);
                rtf.Remove(place, random.Next(2)).Insert(place, splices[random.Next(splices.Length)]);
            }

            try
            {
                box.Rtf = rtf.ToString();
            }
            catch (InvalidOperationException error) when (error.TargetSite?.DeclaringType == typeof(RichTextBox))
            {
                continue;
            }

            loaded++;
            box.Update();
        }

        Assert.That(loaded, Is.InRange(100, 399));
    }
}

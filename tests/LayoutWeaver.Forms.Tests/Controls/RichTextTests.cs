namespace LayoutWeaver.Forms.Tests.Controls;

public class RichTextTests : FormTest
{
    private RichTextBox Box(string text = "") => Shown(new RichTextBox { Size = new Size(300, 200), Text = text });

    [Test]
    public void Runs_keep_their_font_and_colours_and_a_mixed_selection_has_none()
    {
        var box = Box("plain loud plain");
        box.Select(6, 4);
        box.SelectionFont = Own(new Font(box.SelectionFont!, FontStyle.Bold));
        (box.SelectionColor, box.SelectionBackColor) = (Color.Red, Color.Blue);

        Assert.That((box.SelectionFont!.Bold, box.SelectionColor), Is.EqualTo((true, Color.Red)));
        box.SelectAll();
        Assert.That((box.SelectionFont!.Bold, box.SelectionColor), Is.EqualTo((false, Color.Empty)));
        box.Select(0, 0);
        var patch = Picture(box).Extent(Pixels.Blue);
        Assert.That(patch.Left, Is.EqualTo(box.GetPositionFromCharIndex(6).X + 2));
        Assert.That(patch.Right, Is.EqualTo(box.GetPositionFromCharIndex(10).X + 2));
    }

    [Test]
    public void A_colour_chosen_at_the_end_applies_to_what_is_appended()
    {
        var box = Box("ok\n");
        box.Select(box.TextLength, 0);
        box.SelectionColor = Color.Red;
        box.AppendText("failed");

        box.Select(3, 6);
        Assert.That(box.SelectionColor, Is.EqualTo(Color.Red));
        box.Select(0, 2);
        Assert.That(box.SelectionColor, Is.EqualTo(Color.Black));
    }

    [Test]
    public void Alignment_indents_and_bullets_move_only_their_own_paragraph()
    {
        var box = Box("a\nb\nc\nd");
        var left = box.GetPositionFromCharIndex(0).X;
        box.Select(2, 0);
        box.SelectionIndent = 40;
        box.Select(4, 0);
        (box.BulletIndent, box.SelectionBullet) = (20, true);
        box.Select(6, 0);
        box.SelectionAlignment = HorizontalAlignment.Right;

        Assert.That(Enumerable.Range(0, 3).Select(line => Left(2 * line)), Is.EqualTo(new[] { 0, 40, 20 }));
        Assert.That(Left(7), Is.EqualTo(box.ClientSize.Width - (2 * left)).Within(1));

        int Left(int index) => box.GetPositionFromCharIndex(index).X - left;
    }

    [Test]
    public void Lines_wrap_at_the_right_margin()
    {
        var box = Box(string.Concat(Enumerable.Repeat("word ", 30)));
        var lines = box.GetLineFromCharIndex(box.TextLength);

        box.RightMargin = 100;

        Assert.That(box.GetLineFromCharIndex(box.TextLength), Is.GreaterThan(lines));
        Assert.That(box.GetCharIndexFromPosition(box.GetPositionFromCharIndex(41)), Is.EqualTo(41));
    }

    [Test]
    public void Undo_and_redo_take_back_typing_and_formats_step_by_step()
    {
        var box = Box();
        Headless.Type(box, "one\ntwo");
        box.SelectAll();
        box.SelectionColor = Color.Red;

        box.Undo();
        Assert.That(
            (box.Text, box.SelectionColor, box.UndoActionName), Is.EqualTo(("one\ntwo", Color.Black, "Typing")));
        box.Undo();
        Assert.That((box.Text, box.CanUndo), Is.EqualTo(("", false)));
        box.Redo();
        box.Redo();
        Assert.That((box.Text, box.SelectionColor, box.CanRedo), Is.EqualTo(("one\ntwo", Color.Red, false)));
    }

    [Test]
    public void Typing_announces_the_selection_before_the_text()
    {
        var (box, events) = (Box(), new List<string>());
        box.SelectionChanged += (_, _) => events.Add("selection");
        box.TextChanged += (_, _) => events.Add("text");

        Headless.Type(box, "a");

        Assert.That(events, Is.EqualTo(new[] { "selection", "text" }));
    }

    [Test]
    public void Protected_text_refuses_an_edit()
    {
        var (box, refusals) = (Box("keep"), 0);
        box.Protected += (_, _) => refusals++;
        box.SelectAll();
        box.SelectionProtected = true;

        box.SelectedText = "lose";

        Assert.That((box.Text, refusals), Is.EqualTo(("keep", 1)));
    }

    [TestCase(@"{\rtf1 see https://example.com/a. Then}", "example", "https://example.com/a")]
    [TestCase(@"{\rtf1{\field{\*\fldinst HYPERLINK ""page:2""}{\fldrslt here}} on}", "here", "page:2")]
    public void A_click_on_a_link_names_its_target(string rtf, string shown, string target)
    {
        var (box, clicked) = (Box(), new List<string?>());
        box.Rtf = rtf;
        box.Rtf = box.Rtf + " ";
        box.LinkClicked += (_, link) => clicked.Add(link.LinkText);

        Headless.Click(
            box, box.GetPositionFromCharIndex(box.Text.LastIndexOf(shown, StringComparison.Ordinal)) + new Size(2, 5));
        Headless.Click(box, box.GetPositionFromCharIndex(box.TextLength - 1) + new Size(2, 5));

        Assert.That(clicked, Is.EqualTo(new[] { target }));
    }

    [Test]
    public void A_long_text_gets_a_scroll_bar_and_reports_its_height()
    {
        var (box, height) = (Box(), 0);
        var width = box.ClientSize.Width;
        box.ContentsResized += (_, news) => height = news.NewRectangle.Height;

        box.Text = new string('\n', 99);
        box.Select(99, 0);
        box.ScrollToCaret();

        Assert.That(box.ClientSize.Width, Is.EqualTo(width - SystemInformation.VerticalScrollBarWidth));
        Assert.That(height, Is.GreaterThan(5 * box.Height));
        Assert.That(box.GetPositionFromCharIndex(99).Y, Is.InRange(box.Height / 2, box.ClientSize.Height));
    }

    [Test]
    public void Copying_carries_the_formats()
    {
        var (source, target) = (Box("red"), Box());
        source.SelectAll();
        source.SelectionColor = Color.Red;

        source.Copy();
        target.Paste();

        target.SelectAll();
        Assert.That((target.Text, target.SelectionColor), Is.EqualTo(("red", Color.Red)));
    }

    [Test]
    public void After_any_edits_the_lines_are_those_of_a_fresh_control()
    {
        var (box, random) = (Box(), new Random(16));
        string[] insertions = ["", "\n", "a few words ", "x\ny\n", "\t", new('w', 70)];
        box.ScrollBars = RichTextBoxScrollBars.None;
        for (var step = 0; step < 150; step++)
        {
            box.Select(random.Next(box.TextLength + 1), random.Next(6));
            box.SelectionIndent = random.Next(3) * 20;
            box.SelectedText = insertions[random.Next(insertions.Length)];
            Action[] extras = [box.Undo, box.Redo, box.DeselectAll];
            extras[random.Next(extras.Length)]();
        }

        var fresh = Box();
        (fresh.ScrollBars, fresh.Rtf) = (RichTextBoxScrollBars.None, box.Rtf);
        Assert.That(fresh.Text, Is.EqualTo(box.Text));
        Assert.That(Places(box), Is.EqualTo(Places(fresh)));

        static IEnumerable<(int, int)> Places(RichTextBox each) => Enumerable.Range(0, each.TextLength)
            .Select(index => (each.GetLineFromCharIndex(index), each.GetPositionFromCharIndex(index).X));
    }

    [Test]
    public void AHighlighterDoesNotHearOfItsOwnColours()
    {
        var (box, changes) = (Shown(new RichTextBox()), 0);
        box.TextChanged += (_, _) =>
        {
            box.SelectAll();
            box.SelectionColor = ++changes < 10 ? Color.Red : throw new InvalidOperationException("Endless.");
        };

        box.AppendText("a");
        box.AppendText("b");

        Assert.That(changes, Is.EqualTo(2));
    }

    [Test]
    public void ASoftLineBreakIsDropped()
    {
        var box = Shown(new RichTextBox());

        box.Text = "a\r\nb\r\r\n";

        Assert.That(box.Text, Is.EqualTo("a\nb"));
    }
}

using static LayoutWeaver.Forms.Win32.ControlClasses.EditMessage;

namespace LayoutWeaver.Forms.Tests.Controls;

public class EditingTests : FormTest
{
    [Test]
    public void A_long_line_scrolls_sideways_to_follow_the_caret()
    {
        var box = Shown(new TextBox { Width = 60 });

        Headless.Type(box, new string('m', 30));
        Assert.That(box.GetPositionFromCharIndex(0).X, Is.Negative);
        Assert.That(box.GetPositionFromCharIndex(29).X, Is.InRange(30, 60));

        Headless.Press(box, Keys.Home);
        Assert.That(box.GetPositionFromCharIndex(0).X, Is.InRange(0, 3));
    }

    [Test]
    public void Undo_takes_back_a_run_of_typing_and_then_itself()
    {
        var box = Shown(new TextBox { Text = "old" });
        Headless.Press(box, Keys.End);
        Headless.Type(box, " new");

        Headless.Press(box, Keys.Control | Keys.Z);
        Assert.That(box.Text, Is.EqualTo("old"));
        box.Undo();
        Assert.That(box.Text, Is.EqualTo("old new"));
    }

    [Test]
    public void Lines_are_joined_as_on_Windows_and_have_positions()
    {
        var box = Shown(new TextBox { Multiline = true, Size = new Size(100, 80), Lines = ["ab", "cd"] });

        Assert.That(box.Text, Is.EqualTo("ab\r\ncd"));
        Assert.That((box.GetFirstCharIndexFromLine(1), box.GetLineFromCharIndex(5)), Is.EqualTo((4, 1)));
        Assert.That(box.GetPositionFromCharIndex(4).Y, Is.GreaterThan(box.GetPositionFromCharIndex(0).Y));
        Assert.That(box.GetCharIndexFromPosition(box.GetPositionFromCharIndex(5)), Is.EqualTo(5));
    }

    [Test]
    public void The_mouse_and_the_word_keys_select()
    {
        var box = Shown(new TextBox { Width = 200, Text = "one two three" });

        box.Native().Drag(box.GetPositionFromCharIndex(4), box.GetPositionFromCharIndex(7));
        Assert.That(box.SelectedText, Is.EqualTo("two"));
        Headless.Press(box, Keys.Control | Keys.Shift | Keys.Right);
        Assert.That(box.SelectedText, Is.EqualTo("two "));
    }

    [Test]
    public void A_cue_banner_shows_while_the_box_is_empty()
    {
        var box = Shown(new TextBox { BorderStyle = BorderStyle.None });
        Assert.That(Picture(box).Extent(color => color != Pixels.White).IsEmpty);

        box.Native().Send((Win32.MessageId)EM_SETCUEBANNER, 0, "Search");

        Assert.That(Picture(box).Extent(color => color != Pixels.White).IsEmpty, Is.False);
        Assert.That(box.Text, Is.Empty);
    }
}

using LayoutWeaver.Forms.Win32;
using static LayoutWeaver.Forms.Win32.ControlClasses.ComboBoxMessage;

namespace LayoutWeaver.Forms.Tests.Controls;

public class ChoiceTests : FormTest
{
    private readonly List<string> events = [];

    private ComboBox Combo(ComboBoxStyle style = ComboBoxStyle.DropDownList)
    {
        var combo =
            Shown(new ComboBox { DropDownStyle = style, Items = { "red", "green", "blue" }, SelectedIndex = 0 });
        combo.DropDown += (_, _) => events.Add("open");
        combo.SelectionChangeCommitted += (_, _) => events.Add("committed");
        combo.DropDownClosed += (_, _) => events.Add("closed");
        combo.SelectedIndexChanged += (_, _) => events.Add(combo.Text);
        return combo;
    }

    [Test]
    public void A_click_opens_the_list_and_another_chooses_from_it()
    {
        var combo = Combo();
        combo.DropDownWidth = 200;

        Headless.Click(combo);
        var list = combo.Popup()!;
        Assert.That(list.Bounds.Location, Is.EqualTo(combo.PointToScreen(new Point(0, combo.Height))));
        Assert.That(list.Bounds.Size, Is.EqualTo(new Size(200, (3 * combo.ItemHeight) + 2)));
        Assert.That(
            Own(list.Photograph()).Extent(Pixels.Accent), Is.EqualTo(new Rectangle(1, 1, 198, combo.ItemHeight)));
        combo.ClickPopup(new Point(5, (2 * combo.ItemHeight) + 2));

        Assert.That(events, Is.EqualTo(new[] { "open", "committed", "closed", "blue" }));
        Assert.That(combo.Popup(), Is.Null);
    }

    [TestCase(ComboBoxStyle.DropDownList)]
    [TestCase(ComboBoxStyle.DropDown)]
    public void F4_opens_the_list_and_the_keys_work_it(ComboBoxStyle style)
    {
        var combo = Combo(style);

        Headless.Press(combo, Keys.F4);
        Headless.Press(combo, Keys.Down);
        Assert.That(combo.DroppedDown);
        Headless.Press(combo, Keys.Enter);

        Assert.That(events, Is.EqualTo(new[] { "open", "green", "committed", "closed" }));
    }

    [Test]
    public void A_press_elsewhere_closes_the_list_and_chooses_nothing()
    {
        var combo = Combo();
        combo.DroppedDown = true;

        Headless.Click(combo.FindForm()!, new Point(250, 200));

        Assert.That(events, Is.EqualTo(new[] { "open", "closed" }));
    }

    [Test]
    public void A_combo_box_searches_its_items()
    {
        var combo = Combo().Native();

        Assert.That(combo.Send((MessageId)CB_FINDSTRING, -1, "BL"), Is.EqualTo((nint)2));
        Assert.That(combo.Send((MessageId)CB_FINDSTRINGEXACT, -1, "bl"), Is.EqualTo((nint)(-1)));
    }

    [Test]
    public void Shift_extends_the_selection_of_a_list_from_its_anchor()
    {
        var list = Shown(new ListBox { SelectionMode = SelectionMode.MultiExtended, Items = { "a", "b", "c", "d" } });
        Headless.Click(list, list.GetItemRectangle(1).Middle());

        Headless.Press(list, Keys.Shift | Keys.Down);
        Headless.Press(list, Keys.Shift | Keys.Down);
        Headless.Press(list, Keys.Shift | Keys.Up);

        Assert.That(list.SelectedItems, Is.EqualTo(new[] { "b", "c" }));
    }

    [Test]
    public void Arrows_move_through_a_checked_list_without_checking()
    {
        var list = Shown(new CheckedListBox { CheckOnClick = true, Items = { "a", "b" }, SelectedIndex = 0 });

        Headless.Press(list, Keys.Down);
        Assert.That(list.CheckedItems, Is.Empty);
        Headless.Type(list, " ");
        Assert.That(list.CheckedItems, Is.EqualTo(new[] { "b" }));
    }
}

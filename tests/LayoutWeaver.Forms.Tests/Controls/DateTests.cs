namespace LayoutWeaver.Forms.Tests.Controls;

[SetCulture("en-US")]
public class DateTests : FormTest
{
    private static readonly DateTime Day = new(2024, 2, 14);

    private readonly List<string> events = [];

    private MonthCalendar Calendar()
    {
        var calendar = Shown(new MonthCalendar { TodayDate = Day.AddYears(1), SelectionRange = new(Day, Day) });
        calendar.DateChanged += (_, range) => events.Add($"changed {range.Start:M/d}-{range.End:M/d}");
        calendar.DateSelected += (_, range) => events.Add($"selected {range.Start:M/d}-{range.End:M/d}");
        return calendar;
    }

    private DateTimePicker Picker(string format = "yyyy-MM-dd 'at' hh:mm tt")
    {
        var picker =
            Shown(new DateTimePicker { Format = DateTimePickerFormat.Custom, CustomFormat = format, Value = Day });
        picker.DropDown += (_, _) => events.Add("open");
        picker.ValueChanged += (_, _) => events.Add(picker.Text);
        picker.CloseUp += (_, _) => events.Add("closed");
        return picker;
    }

    private static Point Find(MonthCalendar calendar, MonthCalendar.HitArea area, DateTime date = default) =>
        Enumerable.Range(0, calendar.Height / 5)
            .SelectMany(y => Enumerable.Range(0, calendar.Width / 5).Select(x => calendar.HitTest(5 * x, 5 * y)))
            .First(hit => hit.HitArea == area && hit.Time == date).Point;

    [Test]
    public void Dragging_selects_no_more_days_than_the_limit()
    {
        var calendar = Calendar();
        calendar.MaxSelectionCount = 3;

        calendar.Native().Drag(
            Find(calendar, MonthCalendar.HitArea.Date, Day.AddDays(5)),
            Find(calendar, MonthCalendar.HitArea.Date, Day.AddDays(12)));

        Assert.That(events, Is.EqualTo(new[] { "changed 2/19-2/19", "changed 2/19-2/21", "selected 2/19-2/21" }));
    }

    [Test]
    public void The_selected_day_is_drawn_where_the_hit_test_finds_it()
    {
        var calendar = Calendar();
        calendar.Focus();

        var hit = calendar.HitTest(Picture(calendar).Extent(0xCCE8FF).Middle());

        Assert.That((hit.HitArea, hit.Time), Is.EqualTo((MonthCalendar.HitArea.Date, Day)));
    }

    [Test]
    public void Buttons_and_keys_turn_the_months_as_far_as_the_limits()
    {
        var calendar = Calendar();
        calendar.MaxDate = new DateTime(2024, 4, 2);

        Headless.Click(calendar, Find(calendar, MonthCalendar.HitArea.NextMonthButton));
        Assert.That(calendar.GetDisplayRange(visible: false).Start, Is.EqualTo(new DateTime(2024, 2, 25)));
        Headless.Press(calendar, Keys.Down);
        Headless.Press(calendar, Keys.PageDown);

        Assert.That(events, Is.EqualTo(new[] { "changed 3/14-3/14", "changed 3/21-3/21", "changed 4/2-4/2" }));
    }

    [Test]
    public void The_title_zooms_out_to_months_and_a_month_zooms_in()
    {
        var calendar = Calendar();

        Headless.Click(calendar, Find(calendar, MonthCalendar.HitArea.TitleMonth));
        Headless.Click(calendar, Find(calendar, MonthCalendar.HitArea.Date, new DateTime(2024, 9, 1)));

        Assert.That(calendar.SelectionStart, Is.EqualTo(new DateTime(2024, 9, 14)));
        Assert.That(calendar.GetDisplayRange(visible: true).End, Is.EqualTo(new DateTime(2024, 9, 30)));
    }

    [Test]
    public void A_calendar_shows_as_many_months_as_its_dimensions()
    {
        var calendar = Calendar();
        calendar.CalendarDimensions = new Size(3, 2);

        var range = calendar.GetDisplayRange(visible: true);

        Assert.That((range.Start, range.End), Is.EqualTo((new DateTime(2024, 2, 1), new DateTime(2024, 7, 31))));
    }

    [Test]
    public void A_picker_takes_digits_field_by_field()
    {
        var picker = Picker();

        Headless.Type(picker, "1999/12/3/7:45:p");

        Assert.That(picker.Value, Is.EqualTo(new DateTime(1999, 12, 3, 19, 45, 0)));
        Assert.That(picker.Text, Is.EqualTo("1999-12-03 at 07:45 PM"));
    }

    [Test]
    public void A_field_wraps_round_without_carrying_and_stops_at_a_limit()
    {
        var picker = Picker("d MMMM yyyy");
        Headless.Press(picker, Keys.End);
        Headless.Press(picker, Keys.Up);
        picker.MinDate = picker.Value;
        Headless.Press(picker, Keys.Right);
        Headless.Press(picker, Keys.Down);

        Assert.That(events, Is.EqualTo(new[] { "29 February 2024", "1 February 2024" }));
    }

    [Test]
    public void A_day_in_the_dropped_calendar_sets_the_date_and_keeps_the_time()
    {
        var picker = Picker("M/d H:mm");
        picker.Value = Day.AddHours(9);
        events.Clear();

        Headless.Click(picker, new Point(picker.Width - 8, 8));
        var calendar = picker.Popup()!;
        var selected = Own(calendar.Photograph()).Extent(0xCCE8FF);
        picker.ClickPopup(selected.Middle() + new Size(selected.Width, 0));

        Assert.That(events, Is.EqualTo(new[] { "open", "2/15 9:00", "closed" }));
        Assert.That(picker.Popup(), Is.Null);
    }

    [Test]
    public void The_check_box_of_a_picker_takes_a_click()
    {
        var picker = Picker();
        picker.ShowCheckBox = true;

        Headless.Click(picker, new Point(9, picker.Height / 2));

        Assert.That(picker.Checked, Is.False);
    }
}

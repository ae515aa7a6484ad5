namespace LayoutWeaver.Forms.Tests.Controls;

public class PlaceholderTests : FormTest
{
    [Test]
    public void ControlsWithNoLikenessAreReportedAndLabelled()
    {
        Control[] native = [new WebBrowser(), new HotKeyBox()];
        var panel = new Panel { Controls = { new TextBox(), new ListView(), new TreeView(), new Button() } };
        panel.Controls.AddRange(native);

        Assert.That(Headless.FindPlaceholders(Shown(panel).Parent!), Is.EqualTo(native));
        Assert.That(native.Select(control => Picture(control).Extent(0xFAFAFA).Width), Is.All.GreaterThan(90));
    }

    [Test]
    public void APlaceholderOnAHiddenTabIsReportedToo()
    {
        var tabs = Shown(new TabControl { TabPages = { "shown", "hidden" } });
        tabs.TabPages[1].Controls.Add(new WebBrowser());

        Assert.That(Headless.FindPlaceholders(tabs), Has.One.TypeOf<WebBrowser>());
    }

    [Test]
    public void APlaceholderIsLaidOutLikeAnyControl() =>
        Assert.That(
            Shown(new HotKeyBox { Dock = DockStyle.Left, Width = 150 }).Bounds,
            Is.EqualTo(new Rectangle(0, 0, 150, 300)));

    [Test]
    public void AnActiveXControlIsLaidOutAndDrawnAsAPlaceholder()
    {
        var player = new MediaPlayer { Dock = DockStyle.Left, Width = 150 };
        player.BeginInit();
        var panel = new Panel { Dock = DockStyle.Fill, Controls = { player } };
        player.EndInit();

        var form = Shown(panel).FindForm()!;
        form.ClientSize = new Size(400, 200);

        Assert.That(player.Bounds, Is.EqualTo(new Rectangle(0, 0, 150, 200)));
        Assert.That(Headless.FindPlaceholders(form), Is.EqualTo([player]));
        Assert.That(Picture(player).Extent(0xFAFAFA).Width, Is.GreaterThan(140));
    }

    [Test]
    public void ARichTextBoxKeepsItsText()
    {
        var box = Shown(new RichTextBox { Text = "one\r\n" });

        box.SelectionColor = Color.Red;
        box.AppendText("two {é}");
        box.Rtf = box.Rtf;

        Assert.That((box.Text, box.Find("TWO"), box.SelectedText), Is.EqualTo(("one\ntwo {é}", 4, "two")));
    }

    [Test]
    public void ARichTextBoxReadsTheTextOfADocument()
    {
        var box = Shown(new RichTextBox());

        box.Rtf = @"{\rtf1\ansi{\fonttbl{\f0 Arial;}}{\*\generator Editor;}\pard\b caf\'e9\b0\par end\par}";

        Assert.That(box.Text, Is.EqualTo("café\nend"));
    }

    [Test]
    public void AMonthCalendarHasItsUsualSizeAndKeepsItsDate()
    {
        var calendar = Shown(new MonthCalendar());

        calendar.SetDate(new DateTime(2031, 4, 5));

        Assert.That((calendar.Size, calendar.SelectionStart.Day), Is.EqualTo((new Size(227, 162), 5)));
    }

    [Test]
    public void AnActiveXControlOutlastsItsDesignerCode()
    {
        var player = new MediaPlayer();
        using var form = new Form();
        player.BeginInit();
        form.Controls.Add(player);
        player.EndInit();

        form.Show();

        Assert.That(Headless.FindPlaceholders(form), Is.EqualTo([player]));
    }

    private sealed class MediaPlayer() : AxHost("6bf52a52-394a-11d3-b153-00c04f79faa6");

    private sealed class HotKeyBox : Control
    {
        public HotKeyBox()
        {
            SetStyle(ControlStyles.UserPaint, false);
            Size = new Size(120, 23);
        }

        protected override CreateParams CreateParams
        {
            get
            {
                var parameters = base.CreateParams;
                parameters.ClassName = "msctls_hotkey32";
                return parameters;
            }
        }
    }
}

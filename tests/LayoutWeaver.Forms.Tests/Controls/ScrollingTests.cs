using LayoutWeaver.Forms.Controls;
using LayoutWeaver.Forms.Controls.Sliders;
using LayoutWeaver.Forms.Natives;
using LayoutWeaver.Forms.Windowing;
using static System.Windows.Forms.ScrollEventType;
using static LayoutWeaver.Forms.Win32.ControlClasses.ScrollCommand;
using static LayoutWeaver.Forms.Win32.ScrollBarKind;

namespace LayoutWeaver.Forms.Tests.Controls;

public class ScrollingTests : FormTest
{
    [Test]
    public void A_scroll_bar_takes_its_arrows_its_track_its_thumb_and_keys()
    {
        var bar = Shown(new VScrollBar { Height = 200, Maximum = 109, LargeChange = 10, TabStop = true });
        var events = new List<(ScrollEventType, int)>();
        bar.Scroll += (_, scroll) => events.Add((scroll.Type, scroll.NewValue));

        Headless.Click(bar, new Point(8, 195));
        Headless.Click(bar, new Point(8, 150));
        bar.Native().Drag(((ScrollBarControl)bar.Native().Native!).Layout[SB_THUMBTRACK].Middle(), new Point(8, 400));
        Headless.Press(bar, Keys.Home);

        Assert.That(events, Is.EqualTo(new[]
        {
            (SmallIncrement, 1), (EndScroll, 1), (LargeIncrement, 11), (EndScroll, 11),
            (ThumbTrack, 11), (ThumbTrack, 100), (ThumbPosition, 100), (EndScroll, 100), (First, 0), (EndScroll, 0),
        }));
    }

    [Test]
    public void The_bar_of_a_panel_scrolls_it_and_keeps_the_mouse_from_it()
    {
        var panel =
            Shown(new Panel { AutoScroll = true, Size = new Size(100, 100), AutoScrollMinSize = new Size(0, 1000) });
        panel.MouseUp += (_, _) => Assert.Fail("The panel saw the mouse.");
        var thumb = panel.PointToClient(panel.Native().ScrollBarOnScreen(isVertical: true)[SB_THUMBTRACK].Middle());

        Headless.Drag(InputTarget.At(panel, thumb), InputTarget.At(panel.Parent!, new Point(90, 250)));

        Assert.That(panel.AutoScrollPosition.Y, Is.EqualTo(-900));
        Assert.That(panel.Native().Thread.Input.Capture, Is.Null);
    }

    [Test]
    public void The_bar_of_a_list_turns_its_pages()
    {
        var list = Shown(new ListBox { DataSource = Enumerable.Range(0, 100).ToList() });
        var track = list.Native().ScrollBarOnScreen(isVertical: true)[SB_PAGEDOWN].Middle();

        Headless.Click(list, list.PointToClient(track));

        Assert.That((list.TopIndex, list.SelectedIndex), Is.EqualTo((list.ClientSize.Height / list.ItemHeight, 0)));
    }

    [Test]
    public void A_program_sets_and_reads_the_bars_of_a_frame()
    {
        var control = Shown(new Control { Size = new Size(100, 100) });
        var window = new Hwnd(control.Handle);

        User32_Delegate.SetScrollRange(window, (int)SB_VERT, 5, 50, true);
        User32_Delegate.SetScrollPos(window, (int)SB_VERT, 99, true);
        Assert.That(
            (User32_Delegate.GetScrollPos(window, (int)SB_VERT), control.ClientSize.Width), Is.EqualTo((50, 83)));

        User32_Delegate.ShowScrollBar(window, (int)SB_BOTH, false);
        Assert.That(control.ClientSize.Width, Is.EqualTo(100));
    }

    [Test]
    public void A_slider_takes_keys_clicks_and_drags()
    {
        var (slider, values) = (Shown(new TrackBar { Width = 200, Maximum = 20, LargeChange = 4 }), new List<int>());
        slider.Scroll += (_, _) => values.Add(slider.Value);

        Headless.Press(slider, Keys.Right);
        Headless.Click(slider, new Point(180, 10));
        slider.Native().Drag(((TrackBarControl)slider.Native().Native!).Layout.Thumb.Middle(), new Point(100, 10));
        Headless.Press(slider, Keys.End);

        Assert.That(values, Is.EqualTo(new[] { 1, 5, 10, 20 }));
    }
}

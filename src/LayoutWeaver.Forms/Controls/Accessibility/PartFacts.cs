using LayoutWeaver.Forms.Controls.Choices;
using LayoutWeaver.Forms.Controls.Sliders;
using LayoutWeaver.Forms.Controls.Tabs;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Accessibility;

/// <summary>What Windows says of the parts of a control that are no windows: items, tabs, arrows and thumbs.</summary>
internal static class PartFacts
{
    /// <summary>A combo box has its field, its button and its list, in that order.</summary>
    private const int ComboButton = 1;

    private static readonly ScrollCommand[] SliderParts = [SB_PAGEUP, SB_THUMBTRACK, SB_PAGEDOWN];

    public static int Count(Window window) => window.Native switch
    {
        ListBoxControl list => list.Items.Count,
        TabStripControl strip => strip.Tabs.All.Count,
        ScrollBarControl => ScrollBarLayout.Parts.Count,
        TrackBarControl => SliderParts.Length,
        _ => 0,
    };

    public static Facts? Of(Window window, int index)
    {
        var facts = window.Native switch
        {
            ComboBoxControl combo when index == ComboButton =>
                DropButton(combo.Layout.Button, window.Send(CB_GETDROPPEDSTATE) != 0),
            _ when index < 0 || index >= Count(window) => null,
            ListBoxControl list => Item(
                AccessibleRole.ListItem,
                list.Items[index]!.Text,
                list.Items[index]!.IsSelected,
                list.Layout.BoundsOf(index)),
            TabStripControl strip => Item(
                AccessibleRole.PageTab,
                strip.Tabs.All[index].Text,
                strip.Tabs.Selected == index,
                strip.Layout.BoundsOf(index)),
            ScrollBarControl { Layout: var bar } =>
                Mover(ScrollBarLayout.Parts[index], bar[ScrollBarLayout.Parts[index]], bar.IsVertical),
            TrackBarControl { Layout: var slider } => Mover(
                SliderParts[index],
                SliderParts[index] == SB_THUMBTRACK ? slider.Thumb : slider.PageArea(SliderParts[index]),
                slider.Style.HasFlag(TBS_VERT)),
            _ => null,
        };
        return facts is null ? null : facts with
        {
            Bounds = facts.Bounds.HasArea() ? facts.Bounds.Moved(window.ScreenClientArea.Location) : default,
            State = facts.State
                | (facts.Bounds.HasArea() ? 0 : AccessibleStates.Invisible)
                | (window.IsEnabled ? 0 : AccessibleStates.Unavailable),
        };
    }

    private static Facts DropButton(Rectangle bounds, bool isOpen) =>
        new(AccessibleRole.PushButton, isOpen ? "Close" : "Open", isOpen ? AccessibleStates.Pressed : 0, bounds);

    private static Facts Item(AccessibleRole role, string name, bool isSelected, Rectangle bounds) => new(
        role,
        name,
        AccessibleStates.Focusable | AccessibleStates.Selectable | (isSelected ? AccessibleStates.Selected : 0),
        bounds);

    private static Facts Mover(ScrollCommand part, Rectangle bounds, bool isVertical) => new(
        part == SB_THUMBTRACK ? AccessibleRole.Indicator : AccessibleRole.PushButton,
        part switch
        {
            SB_LINEUP => isVertical ? "Line up" : "Column left",
            SB_LINEDOWN => isVertical ? "Line down" : "Column right",
            SB_PAGEUP => isVertical ? "Page up" : "Page left",
            SB_PAGEDOWN => isVertical ? "Page down" : "Page right",
            _ => "Position",
        },
        AccessibleStates.None,
        bounds);
}

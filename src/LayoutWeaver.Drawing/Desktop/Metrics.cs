using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.SystemMetric;

namespace LayoutWeaver.Drawing.Desktop;

/// <summary>The sizes of the parts of a window, as Windows 10 has them at one density.</summary>
internal readonly record struct Metrics(int Dpi)
{
    /// <summary>
    /// Windows stops a window at the size of the screen. With no screen, a form may be as large as it likes.
    /// </summary>
    public const int LargestWindow = short.MaxValue;

    /// <summary>The lines that stay the same at every density: a flat one, a bevel, and the two together.</summary>
    public const int Border = 1, Edge = 2, FixedFrame = Border + Edge;

    /// <summary>How far the pointer may stray within a double click, or before a drag starts.</summary>
    private const int PointerSlack = 4;
    private const int MouseButtons = 3, Monitors = 1, True = 1;

    /// <summary>The part of the smallest window's width that does not grow with the density.</summary>
    private const int SmallestWindowFrame = 14;

    public static Metrics Current => new(Display.Dpi);

    public int SizingBorder => Scale(1);

    public int PaddedBorder => Scale(4);

    public Size CaptionButton => new(Scale(36), Scale(22));

    public int CaptionHeight => CaptionButton.Height + Border;

    public int SmallCaptionButton => Scale(22);

    public int MenuButton => Scale(19);

    public int MenuCheck => Scale(15);

    public int ScrollBar => Scale(17);

    public int SmallIcon => Scale(16);

    public int Icon => Scale(32);

    public int IconSpacing => Scale(75);

    public int CheckBox => Scale(13);

    public Size Minimized => new(Scale(160), Scale(28));

    public Size SmallestWindow => new(Scale(122) + SmallestWindowFrame, CaptionHeight + (2 * PaddedFrame));

    private int SizingFrame => FixedFrame + SizingBorder;

    private int PaddedFrame => SizingFrame + PaddedBorder;

    /// <summary>Like Windows, this is zero for a feature that the machine lacks.</summary>
    public int this[SystemMetric index] => index switch
    {
        SM_CXSCREEN or SM_CXFULLSCREEN or SM_CXVIRTUALSCREEN => Display.Bounds.Width,
        SM_CYSCREEN or SM_CYVIRTUALSCREEN => Display.Bounds.Height,
        SM_CYFULLSCREEN => Display.WorkArea.Height - CaptionHeight,
        SM_CXVSCROLL or SM_CYVSCROLL or SM_CYVTHUMB or SM_CXHSCROLL or SM_CYHSCROLL or SM_CXHTHUMB => ScrollBar,
        SM_CYCAPTION or SM_CYSMCAPTION => CaptionHeight,
        SM_CXSIZE => CaptionButton.Width,
        SM_CYSIZE => CaptionButton.Height,
        SM_CXSMSIZE or SM_CYSMSIZE => SmallCaptionButton,
        SM_CYMENU => MenuButton + Border,
        SM_CXMENUSIZE or SM_CYMENUSIZE => MenuButton,
        SM_CXMENUCHECK or SM_CYMENUCHECK => MenuCheck,
        SM_CXBORDER or SM_CYBORDER or SM_CXFOCUSBORDER or SM_CYFOCUSBORDER => Border,
        SM_CXEDGE or SM_CYEDGE => Edge,
        SM_CXFIXEDFRAME or SM_CYFIXEDFRAME => FixedFrame,
        SM_CXSIZEFRAME or SM_CYSIZEFRAME => SizingFrame,
        SM_CXPADDEDBORDER => PaddedBorder,
        SM_CXICON or SM_CYICON or SM_CXCURSOR or SM_CYCURSOR => Icon,
        SM_CXSMICON or SM_CYSMICON => SmallIcon,
        SM_CXICONSPACING or SM_CYICONSPACING => IconSpacing,
        SM_CXMIN or SM_CXMINTRACK => SmallestWindow.Width,
        SM_CYMIN or SM_CYMINTRACK => SmallestWindow.Height,
        SM_CXMINSPACING or SM_CXMINIMIZED => Minimized.Width,
        SM_CYMINSPACING or SM_CYMINIMIZED => Minimized.Height,
        SM_CXMAXTRACK or SM_CYMAXTRACK => LargestWindow,
        SM_CXMAXIMIZED => Display.WorkArea.Width + (2 * PaddedFrame),
        SM_CYMAXIMIZED => Display.WorkArea.Height + (2 * PaddedFrame),
        SM_CXDOUBLECLK or SM_CYDOUBLECLK or SM_CXDRAG or SM_CYDRAG => PointerSlack,
        SM_MOUSEPRESENT or SM_MOUSEWHEELPRESENT or SM_SAMEDISPLAYFORMAT => True,
        SM_CMOUSEBUTTONS => MouseButtons,
        SM_CMONITORS => Monitors,
        _ => 0,
    };

    private int Scale(int length) => Display.Scale(length, Dpi);
}

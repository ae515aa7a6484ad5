using LayoutWeaver.Forms.Controls.Choices;
using LayoutWeaver.Forms.Controls.Dates;
using LayoutWeaver.Forms.Controls.Editing;
using LayoutWeaver.Forms.Controls.Headers;
using LayoutWeaver.Forms.Controls.ListViews;
using LayoutWeaver.Forms.Controls.RichText;
using LayoutWeaver.Forms.Controls.Sliders;
using LayoutWeaver.Forms.Controls.Tabs;
using LayoutWeaver.Forms.Controls.Tips;
using LayoutWeaver.Forms.Controls.TreeViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>The classes of window that Windows provides.</summary>
internal static class SystemClasses
{
    private static readonly Dictionary<string, WindowClass> ByName = new[]
    {
        Define("Button", window => new ButtonControl(window)),
        Define("ComboBox", window => new ComboBoxControl(window)),
        Define("Edit", window =>
            window.Parent?.Native is ComboBoxControl ? new ComboEditControl(window) : new EditControl(window)),
        Define("ListBox", window => new ListBoxControl(window)),
        Define("MDIClient", window => new MdiClientControl(window)),
        Define("msctls_progress32", window => new ProgressControl(window)),
        Define("msctls_trackbar32", window => new TrackBarControl(window)),
        Define("RichEdit20W", window => new RichEditControl(window)),
        Define("RichEdit50W", window => new RichEditControl(window)),
        Define("ScrollBar", window => new ScrollBarControl(window)),
        Define("Static", window => new StaticControl(window)),
        Define("SysDateTimePick32", window => new DatePickerControl(window)),
        Define(HeaderControl.ClassName, window => new HeaderControl(window)),
        Define("SysListView32", window => new ListViewControl(window)),
        Define("SysMonthCal32", window => new CalendarControl(window)),
        Define("SysTabControl32", window => new TabStripControl(window)),
        Define("SysTreeView32", window => new TreeViewControl(window)),
        Define("tooltips_class32", window => new ToolTipControl(window)),
    }.ToDictionary(system => system.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Stands in for every class that is not listed.</summary>
    private static readonly WindowClass Unknown = Define("", window => new PlaceholderControl(window));

    /// <summary>DefWindowProc. An ActiveX control, the browser too, has a plain window and is never started.</summary>
    public static WindowProcedure Plain { get; } = new((window, message) =>
        message.Id is WM_PAINT or WM_PRINTCLIENT && Control.FromHandle(window.Handle) is WebBrowserBase or AxHost
            ? new PlaceholderControl(window).Process(message)
            : DefaultProcedure.Process(window, message));

    /// <summary>The system's class of that name, or else the program's, or else a placeholder.</summary>
    public static WindowClass Resolve(string name) =>
        ByName.GetValueOrDefault(name) ?? WindowClass.Find(name) ?? Unknown;

    public static bool Contains(string name) => ByName.ContainsKey(name);

    private static WindowClass Define(string name, Func<Window, NativeControl> create) =>
        new(name, new WindowProcedure((window, message) => (window.Native ??= create(window)).Process(message)));
}

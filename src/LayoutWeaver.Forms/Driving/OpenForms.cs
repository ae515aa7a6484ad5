using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Driving;

/// <summary>The calling thread's part of <see cref="Application.OpenForms"/>.</summary>
internal static class OpenForms
{
    /// <summary>From front to back, each before its MDI children.</summary>
    public static IEnumerable<Form> All => Controls.OfType<Form>();

    /// <summary>Every control of the thread that has a window.</summary>
    public static IEnumerable<Control> Controls => UiThread.Current.TopLevelWindows.FrontToBack
        .SelectMany(window => window.Descendants.Prepend(window))
        .Select(window => Control.FromHandle(window.Handle))
        .OfType<Control>();
}

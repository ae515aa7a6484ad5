using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Introduces the drawing bridge to this one's windows, for <c>Graphics.FromHwnd</c>.</summary>
internal static class WindowContexts
{
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "Any of hundreds of entry points may be the first one called.")]
    internal static void Install() =>
        DeviceContext.OfWindow = window => Window.Find(window)?.OpenClient() ?? DeviceContext.OfScreen();
}

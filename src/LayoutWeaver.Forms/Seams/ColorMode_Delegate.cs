using System.Reflection;

namespace LayoutWeaver.Forms.Seams;

internal static class ColorMode_Delegate
{
    private const int AppsUseLightTheme = 1;

    /// <summary>The system prefers light, and allows dark.</summary>
    public static int GetSystemColorModeInternal() => AppsUseLightTheme;

    /// <summary>
    /// Switches the system colours, and has System.Drawing renew its system brushes and pens. Windows Forms would leave
    /// that to the window that watches the system's settings, and there is none.
    /// </summary>
    public static void set_UseAlternativeColorSet(bool isDark)
    {
#pragma warning disable SYSLIB5002 // Windows Forms sets it too.
        SystemColors.UseAlternativeColorSet = isDark;
#pragma warning restore SYSLIB5002
        var renew = typeof(SystemBrushes).Assembly.GetType("System.Drawing.Internal.SystemColorTracker", true)!
            .GetMethod("OnUserPreferenceChanged", BindingFlags.NonPublic | BindingFlags.Static)!;
        var news = renew.GetParameters()[^1].ParameterType;
        var category = Enum.Parse(news.GetProperty("Category")!.PropertyType, "Color");
        renew.Invoke(null, [null, Activator.CreateInstance(news, category)]);
    }
}

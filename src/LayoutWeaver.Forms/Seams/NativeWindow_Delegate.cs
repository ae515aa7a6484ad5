using LayoutWeaver.Forms.Controls;

namespace LayoutWeaver.Forms.Seams;

internal static class NativeWindow_Delegate
{
    /// <summary>A class that some library of Windows would have registered becomes a placeholder.</summary>
    public static void CreateHandle(NativeWindow self, CreateParams cp)
    {
        if (cp?.ClassName is { } name && SystemClasses.Resolve(name) is { Name: "" } unknown)
        {
            (unknown with { Name = name }).Register();
        }

        CreateHandle_Original(self, cp);
    }

    [Original]
    private static extern void CreateHandle_Original(NativeWindow self, CreateParams? cp);
}

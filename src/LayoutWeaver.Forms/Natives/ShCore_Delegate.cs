namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for the scaling functions of shcore.dll.</summary>
internal static class ShCore_Delegate
{
    public static HResult GetProcessDpiAwareness(nint process, out int awareness)
    {
        awareness = User32_Delegate.ProcessAwareness;
        return S_OK;
    }
}

namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for oleacc.dll.</summary>
internal static class OleAcc_Delegate
{
    public static HResult CreateStdAccessibleObject(Hwnd window, int part, in Guid id, out nint instance)
    {
        instance = 0;
        return window.Target is { } target
            ? StandardAccessible.Create(target, (ObjectId)part, id, out instance)
            : E_FAIL;
    }
}

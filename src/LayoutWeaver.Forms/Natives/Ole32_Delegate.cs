namespace LayoutWeaver.Forms.Natives;

/// <summary>
/// Stands in for ole32.dll. There is no COM, so no apartment is wrong, and any thread may own a form.
/// </summary>
internal static partial class Ole32_Delegate
{
    public static HResult OleInitialize(nint reserved) => S_OK;

    public static void OleUninitialize()
    {
    }

    public static HResult CoCreateInstance(
        in Guid classId, nint outer, int context, nint interfaceId, out nint instance)
    {
        instance = classId == InterfaceTable.ClassId
            ? InterfaceTable.Instance
            : throw new NotSupportedException($"CoCreateInstance cannot create the COM class {classId}.");
        return S_OK;
    }
}

namespace LayoutWeaver.Drawing.Interop;

/// <summary>What GetLastError reports.</summary>
internal enum SystemError
{
    ERROR_SUCCESS = 0,
    ERROR_FILE_NOT_FOUND = 2,
    ERROR_PATH_NOT_FOUND = 3,
    ERROR_ACCESS_DENIED = 5,
    ERROR_INVALID_HANDLE = 6,
    ERROR_INVALID_PARAMETER = 87,
    ERROR_INSUFFICIENT_BUFFER = 122,
    ERROR_MOD_NOT_FOUND = 126,
    ERROR_PROC_NOT_FOUND = 127,
    ERROR_INVALID_WINDOW_HANDLE = 1400,
    ERROR_INVALID_MENU_HANDLE = 1401,
    ERROR_INVALID_HOOK_HANDLE = 1404,
    ERROR_CANNOT_FIND_WND_CLASS = 1407,
    ERROR_HOTKEY_ALREADY_REGISTERED = 1409,
    ERROR_CLASS_ALREADY_EXISTS = 1410,
    ERROR_CLASS_DOES_NOT_EXIST = 1411,
    ERROR_INVALID_INDEX = 1413,
    ERROR_CLIPBOARD_NOT_OPEN = 1418,
    ERROR_HOTKEY_NOT_REGISTERED = 1419,
    ERROR_MENU_ITEM_NOT_FOUND = 1456,
    ERROR_INVALID_PRINTER_NAME = 1801,
    ERROR_RESOURCE_NAME_NOT_FOUND = 1814,
    ERROR_SPL_NO_STARTDOC = 3003,
}

internal static class SystemErrors
{
    /// <summary>Makes it the last error, and gives the zero or false with which a function fails.</summary>
    public static T Fail<T>(this SystemError error)
        where T : struct
    {
        System.Runtime.InteropServices.Marshal.SetLastSystemError((int)error);
        return default;
    }
}

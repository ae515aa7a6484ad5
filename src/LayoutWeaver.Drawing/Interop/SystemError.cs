namespace LayoutWeaver.Drawing.Interop;

/// <summary>What GetLastError reports.</summary>
internal enum SystemError
{
    ERROR_SUCCESS = 0,
    ERROR_INVALID_HANDLE = 6,
    ERROR_INVALID_PARAMETER = 87,
    ERROR_CLASS_ALREADY_EXISTS = 1410,
}

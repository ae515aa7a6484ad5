using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Win32;

// The structures of LayoutWeaver.Drawing, under the names by which woven code calls this bridge.
[StructLayout(LayoutKind.Sequential)]
internal struct BrushInfo
{
    public Drawing.Win32.BrushInfo Value;
}

[StructLayout(LayoutKind.Sequential)]
internal struct DibHeader
{
    public Drawing.Win32.DibHeader Value;
}

[StructLayout(LayoutKind.Sequential)]
internal struct RegionHeader
{
    public Drawing.Win32.RegionHeader Value;
}

[StructLayout(LayoutKind.Sequential)]
internal struct TextMargins
{
    public Drawing.Win32.TextMargins Value;
}

[StructLayout(LayoutKind.Sequential)]
internal struct TextMetrics
{
    public Drawing.Win32.TextMetrics Value;
}

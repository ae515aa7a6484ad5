using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Text;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>LOGFONTA: the numbers of a LOGFONTW, and then its name in bytes.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct AnsiLogFont
{
    private const int NumbersSize = 28, LF_FACESIZE = 32;

    private fixed byte numbers[NumbersSize];
    private fixed byte name[LF_FACESIZE];

    public static implicit operator LogFont(AnsiLogFont narrow)
    {
        LogFont wide = default;
        Buffer.MemoryCopy(narrow.numbers, &wide, NumbersSize, NumbersSize);
        narrow.name[LF_FACESIZE - 1] = 0;
        wide.FaceName = Ansi.Read((nint)narrow.name)!;
        return wide;
    }

    public static implicit operator AnsiLogFont(LogFont wide)
    {
        AnsiLogFont narrow = default;
        Buffer.MemoryCopy(&wide, narrow.numbers, NumbersSize, NumbersSize);
        Ansi.Write((nint)narrow.name, LF_FACESIZE, wide.FaceName);
        return narrow;
    }
}

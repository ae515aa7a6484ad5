using System.Drawing.Imaging;
using System.Runtime.InteropServices;
using System.Text;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Converts between what the clipboard holds and the handles that the Win32 functions pass.</summary>
internal static class ClipboardBlocks
{
    private static readonly string[] NarrowFormats =
        [DataFormats.Text, DataFormats.OemText, DataFormats.Rtf, DataFormats.Html];

    public static object Read(string format, nint handle) =>
        format == DataFormats.Bitmap ? Image.FromHbitmap(handle)
        : format == DataFormats.EnhancedMetafile ? new Metafile(handle, deleteEmf: true)
        : format == DataFormats.FileDrop ? ReadFiles(GlobalMemory.Bytes(handle))

        // Text ends by itself, so it may also come from Marshal.StringToHGlobalUni.
        : format == DataFormats.UnicodeText ? Memory.ReadText(handle)
        : EncodingOf(format) is not null ? Marshal.PtrToStringUTF8(handle)!
        : GlobalMemory.Bytes(handle) is { IsEmpty: false } bytes ? new MemoryStream(bytes.ToArray())
        : throw new NotSupportedException(
            $"SetClipboardData takes the format {format} only in memory from GlobalAlloc.");

    /// <summary>Zero for an object that only managed code can read.</summary>
    public static nint Write(string format, object? value) => value switch
    {
        string text => GlobalMemory.Allocate((EncodingOf(format) ?? Encoding.Unicode).GetBytes(text + '\0')),
        string[] paths => WriteFiles(paths),
        Bitmap bitmap => bitmap.GetHbitmap(),
        Metafile metafile => metafile.GetHenhmetafile(),
        MemoryStream stream => GlobalMemory.Allocate(stream.ToArray()),
        byte[] bytes => GlobalMemory.Allocate(bytes),
        _ => 0,
    };

    public static string[] ReadFiles(ReadOnlySpan<byte> block)
    {
        if (!MemoryMarshal.TryRead(block, out DropFiles header))
        {
            return [];
        }

        var encoding = header.IsWide == 0 ? Encoding.UTF8 : Encoding.Unicode;
        return [.. encoding.GetString(block[header.Offset..]).Split('\0').TakeWhile(path => path.Length > 0)];
    }

    private static unsafe nint WriteFiles(string[] paths) => GlobalMemory.Allocate([
        .. MemoryMarshal.AsBytes([new DropFiles(sizeof(DropFiles), default, 0, IsWide: 1)]),
        .. Encoding.Unicode.GetBytes(string.Join('\0', paths) + "\0\0")]);

    private static Encoding? EncodingOf(string format) =>
        format == DataFormats.UnicodeText ? Encoding.Unicode
        : NarrowFormats.Contains(format) ? Encoding.UTF8
        : null;

    /// <summary>DROPFILES.</summary>
    private readonly record struct DropFiles(int Offset, Point At, int IsInFrame, int IsWide);
}

using LayoutWeaver.Drawing.FlatApi;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles;
using LayoutWeaver.Drawing.Metafiles.Recording;
using LayoutWeaver.Drawing.Metafiles.Records;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class Gdi32_Delegate
{
    public static nint CreateEnhMetaFileW(nint reference, char* path, Rect* frame, char* description)
    {
        using var screen = DeviceContext.OfScreen();
        var fullPath = path == null ? null : Path.GetFullPath(new string(path));
        return HandleOrNull(() =>
        {
            var options = GdiPlus_Delegate.Options(
                reference == 0 ? screen.Handle : reference,
                MetafileType.Emf,
                (Rectangle)(frame == null ? default : *frame),
                RecordingOptions.MetafileFrameUnitGdi,
                description);
            SaveIfNamed(fullPath, []);
            return DeviceContext.On(new RecordingTarget(options, file => SaveIfNamed(fullPath, file)));
        });
    }

    public static nint CloseEnhMetaFile(nint context) => HandleOrNull(() =>
    {
        Require.That(GdiObject.Find(context) is DeviceContext { Surface: RecordingTarget });
        using var closing = DeviceContext.From(context);
        return new GdiMetafile(MetafileData.Parse(((RecordingTarget)closing.Surface!).Finish()));
    });

    public static nint GetEnhMetaFileW(char* path) =>
        Own(() => MetafileFiles.Read(WindowsPath.Resolve(new string(path))), isWmf: false);

    public static nint GetEnhMetaFileA(nint path) => Ansi.Widen(path, wide => GetEnhMetaFileW((char*)wide));

    public static nint CreateEnhMetaFileA(nint reference, nint path, Rect* frame, nint description)
    {
        // The description is the application's name and then the picture's, each with a terminator.
        var maker = Ansi.Read(description);
        var both = maker is null ? null : $"{maker}\0{Ansi.Read(description + Ansi.LengthOf(maker) + 1)}\0";
        fixed (char* widePath = Ansi.Read(path), wideDescription = both)
        {
            return CreateEnhMetaFileW(reference, widePath, frame, wideDescription);
        }
    }

    public static nint CopyEnhMetaFileA(nint metafile, nint path) =>
        Ansi.Widen(path, wide => CopyEnhMetaFileW(metafile, (char*)wide));

    public static nint CopyMetaFileA(nint metafile, nint path) =>
        Ansi.Widen(path, wide => CopyMetaFileW(metafile, (char*)wide));

    public static nint SetEnhMetaFileBits(int size, byte* bytes) => FromBits(size, bytes, isWmf: false);

    public static nint SetMetaFileBitsEx(int size, byte* bytes) => FromBits(size, bytes, isWmf: true);

    public static nint CopyEnhMetaFileW(nint metafile, char* path) => Copy(metafile, path, isWmf: false);

    public static nint CopyMetaFileW(nint metafile, char* path) => Copy(metafile, path, isWmf: true);

    public static int GetEnhMetaFileBits(nint metafile, uint size, byte* buffer) =>
        GiveBits(GdiMetafile.Find(metafile, isWmf: false)?.Bytes, size, buffer);

    public static int GetMetaFileBitsEx(nint metafile, uint size, byte* buffer) =>
        GiveBits(GdiMetafile.Find(metafile, isWmf: true)?.Bytes, size, buffer);

    /// <summary>Unlike the whole file, the header may be asked for in part.</summary>
    public static int GetEnhMetaFileHeader(nint metafile, uint size, byte* buffer)
    {
        var file = GdiMetafile.Find(metafile, isWmf: false)?.Bytes;
        var length = file is { } bytes ? new RecordReader(bytes).Read<EmfHeader>().Size : 0;
        return GiveBits(file?[..(buffer == null ? length : (int)Math.Min(size, length))], size, buffer);
    }

    public static bool PlayEnhMetaFile(nint context, nint metafile, Rect* area) => GdiPlus_Delegate.Run(() =>
    {
        var file = GdiMetafile.Find(metafile, isWmf: false);
        Require.That(file is not null && area != null);
        using var graphics = DeviceContext.From(context).CreateGraphics(Unit.Pixel);
        MetafilePlayer.Draw(graphics, file, file.Frame, ((RectangleF)(Rectangle)(*area)).Corners(), null);
    }) == Status.Ok;

    /// <summary>Plays nothing, so the table of handles that the callback gets stays empty.</summary>
    public static bool EnumEnhMetaFile(nint context, nint metafile, nint callback, nint state, Rect* area)
    {
        if (GdiMetafile.Find(metafile, isWmf: false) is not EmfData file || callback == 0)
        {
            return false;
        }

        var visit = (delegate* unmanaged<nint, nint*, byte*, int, nint, int>)callback;
        var handles = new nint[(ushort)new RecordReader(file.Bytes).Read<EmfHeader>().Handles];
        fixed (nint* table = handles)
        fixed (byte* first = file.Bytes.ToArray())
        {
            var next = first;
            foreach (var record in file.Outer())
            {
                if (visit(context, table, next, handles.Length, state) == 0)
                {
                    return false;
                }

                next += EmfData.RecordHeaderSize + record.Data.Length;
            }
        }

        return true;
    }

    public static bool DeleteEnhMetaFile(nint metafile) =>
        GdiMetafile.Find(metafile, isWmf: false) is not null && DeleteObject(metafile) != 0;

    public static bool DeleteMetaFile(nint metafile) =>
        GdiMetafile.Find(metafile, isWmf: true) is not null && DeleteObject(metafile) != 0;

    private static nint HandleOrNull(Func<GdiObject?> create)
    {
        nint handle = 0;
        GdiPlus_Delegate.Run(() => handle = create()?.Handle ?? 0);
        return handle;
    }

    private static nint Own(Func<MetafileData?> read, bool isWmf) =>
        HandleOrNull(() => read() is { } file && file.Header.IsWmf == isWmf ? new GdiMetafile(file) : null);

    private static nint FromBits(int size, byte* bytes, bool isWmf) =>
        Own(() => MetafileData.Parse(GdiPlus_Delegate.Items(bytes, size).ToArray()), isWmf);

    private static nint Copy(nint metafile, char* path, bool isWmf) => HandleOrNull(() =>
    {
        var file = GdiMetafile.Find(metafile, isWmf);
        Require.That(file is not null);
        SaveIfNamed(path == null ? null : new string(path), file.Bytes.Span);
        return new GdiMetafile(file);
    });

    private static void SaveIfNamed(string? path, ReadOnlySpan<byte> contents)
    {
        if (path is not null)
        {
            MetafileFiles.Write(path, contents);
        }
    }

    /// <summary>Returns their size, also if there is no buffer, or zero if they do not fit.</summary>
    private static int GiveBits(ReadOnlyMemory<byte>? bits, uint size, byte* buffer) =>
        bits is { } bytes && (buffer == null || bytes.Span.TryCopyTo(new(buffer, (int)Math.Min(size, int.MaxValue))))
            ? bytes.Length
            : 0;
}

using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles;
using LayoutWeaver.Drawing.Metafiles.Recording;
using LayoutWeaver.Drawing.Metafiles.Records;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    internal static HandleTable<GpMetafile> Metafiles { get; } = new();

    public static Status GdipCreateMetafileFromFile(char* path, nint* metafile) =>
        Run(() => *metafile = Open(MetafileFiles.Read(Existing(path))));

    public static Status GdipCreateMetafileFromStream(nint stream, nint* metafile) =>
        Run(() => *metafile = Open(MetafileFiles.Read(new ComStream(stream))));

    public static Status GdipCreateMetafileFromEmf(nint handle, int takesOver, nint* metafile) =>
        Run(() => *metafile = Open(handle, takesOver, GdiMetafile.Find(handle, isWmf: false)));

    public static Status GdipCreateMetafileFromWmf(nint handle, int takesOver, byte* placeable, nint* metafile) =>
        Run(() => *metafile = Open(handle, takesOver, Placed(handle, placeable)));

    public static Status GdipGetHemfFromMetafile(nint metafile, nint* handle) =>
        Run(() => *handle = new GdiMetafile(Metafiles[metafile].Data).Handle);

    public static Status GdipGetMetafileHeaderFromMetafile(nint metafile, MetafileHeader* header) =>
        Run(() => *header = Metafiles[metafile].Header);

    public static Status GdipGetMetafileHeaderFromFile(char* path, MetafileHeader* header) =>
        Run(() => *header = HeaderOf(MetafileFiles.Read(Existing(path))));

    public static Status GdipGetMetafileHeaderFromStream(nint stream, MetafileHeader* header) =>
        Run(() => *header = HeaderOf(MetafileFiles.Read(new ComStream(stream))));

    public static Status GdipGetMetafileHeaderFromEmf(nint handle, MetafileHeader* header) =>
        Run(() => *header = HeaderOf(GdiMetafile.Find(handle, isWmf: false)));

    public static Status GdipGetMetafileHeaderFromWmf(nint handle, byte* placeable, MetafileHeader* header) =>
        Run(() => *header = HeaderOf(Placed(handle, placeable)));

    public static Status GdipRecordMetafile(
        nint reference, MetafileType type, RectangleF* frame, Unit unit, char* description, nint* metafile) =>
        Run(() => *metafile = Metafiles.Add(new(Options(reference, type, FrameAt(frame), unit, description), null)));

    public static Status GdipRecordMetafileI(
        nint reference, MetafileType type, Rectangle* frame, Unit unit, char* description, nint* metafile)
    {
        RectangleF exact = FrameAt(frame);
        return GdipRecordMetafile(reference, type, &exact, unit, description, metafile);
    }

    public static Status GdipRecordMetafileFileName(
        char* path, nint reference, MetafileType type, RectangleF* frame, Unit unit, char* description,
        nint* metafile) =>
        Run(() =>
        {
            var options = Options(reference, type, FrameAt(frame), unit, description);
            var fullPath = Path.GetFullPath(new string(path));
            MetafileFiles.Write(fullPath, []);
            *metafile = Metafiles.Add(new(options, file => MetafileFiles.Write(fullPath, file)));
        });

    public static Status GdipRecordMetafileFileNameI(
        char* path, nint reference, MetafileType type, Rectangle* frame, Unit unit, char* description, nint* metafile)
    {
        RectangleF exact = FrameAt(frame);
        return GdipRecordMetafileFileName(path, reference, type, &exact, unit, description, metafile);
    }

    public static Status GdipRecordMetafileStream(
        nint stream, nint reference, MetafileType type, RectangleF* frame, Unit unit, char* description,
        nint* metafile) =>
        Run(() =>
        {
            var options = Options(reference, type, FrameAt(frame), unit, description);
            var output = ComStream.Retain(stream);
            *metafile = Metafiles.Add(new(options, file =>
            {
                using (output)
                {
                    output.Write(file);
                }
            }));
        });

    public static Status GdipRecordMetafileStreamI(
        nint stream, nint reference, MetafileType type, Rectangle* frame, Unit unit, char* description, nint* metafile)
    {
        RectangleF exact = FrameAt(frame);
        return GdipRecordMetafileStream(stream, reference, type, &exact, unit, description, metafile);
    }

    public static Status GdipComment(nint graphics, int size, byte* data) => Run(() =>
    {
        var recording = Idle(graphics).Target as RecordingTarget;
        Require.That(recording is not null);
        recording.Comment(Items(data, size));
    });

    internal static RecordingOptions Options(
        nint reference, MetafileType type, RectangleF frame, Unit unit, char* description)
    {
        Require.That(type is >= MetafileType.Emf and <= MetafileType.EmfPlusDual);
        var device = GdiObjectOf<DeviceContext>(reference, Status.InvalidParameter);
        return new RecordingOptions(type, device.Dpi, device.Surface is { IsPrinter: true }, new string(description))
            .WithFrame(frame, unit);
    }

    private static T FrameAt<T>(T* frame)
        where T : unmanaged => frame == null ? default : *frame;

    private static nint Open(MetafileData? data) =>
        Metafiles.Add(new GpMetafile(data ?? throw new StatusException(Status.GenericError)));

    private static nint Open(nint handle, int takesOver, MetafileData? data)
    {
        Require.That(handle != 0);
        var metafile = Open(data);
        (takesOver != 0 ? GdiObject.Find(handle) : null)?.Dispose();
        return metafile;
    }

    private static WmfData? Placed(nint handle, byte* placeable) => GdiMetafile.Find(handle, isWmf: true) is { } plain
        ? new WmfData(plain.Bytes, placeable == null ? default : Items(placeable, WmfData.PlaceableLength).ToArray())
        : null;

    private static MetafileHeader HeaderOf(MetafileData? data) =>
        data?.Header ?? throw new StatusException(Status.InvalidParameter);
}

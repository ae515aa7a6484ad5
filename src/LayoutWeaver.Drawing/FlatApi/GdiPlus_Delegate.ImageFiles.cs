using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Interop;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipLoadImageFromFile(char* path, nint* image) =>
        Run(() => *image = LoadFile(Existing(path), manageColor: false, asBitmap: false));

    public static Status GdipLoadImageFromFileICM(char* path, nint* image) =>
        Run(() => *image = LoadFile(Existing(path), manageColor: true, asBitmap: false));

    public static Status GdipCreateBitmapFromFile(char* path, nint* image) =>
        Run(() => *image = LoadFile(Existing(path), manageColor: false, asBitmap: true));

    public static Status GdipCreateBitmapFromFileICM(char* path, nint* image) =>
        Run(() => *image = LoadFile(Existing(path), manageColor: true, asBitmap: true));

    public static Status GdipLoadImageFromStream(nint stream, nint* image) =>
        Run(() => *image = LoadStream(new ComStream(stream), manageColor: false, asBitmap: false));

    public static Status GdipLoadImageFromStreamICM(nint stream, nint* image) =>
        Run(() => *image = LoadStream(new ComStream(stream), manageColor: true, asBitmap: false));

    public static Status GdipCreateBitmapFromStream(nint stream, nint* image) =>
        Run(() => *image = LoadStream(new ComStream(stream), manageColor: false, asBitmap: true));

    public static Status GdipCreateBitmapFromStreamICM(nint stream, nint* image) =>
        Run(() => *image = LoadStream(new ComStream(stream), manageColor: true, asBitmap: true));

    public static Status GdipSaveImageToFile(nint image, char* path, Guid* encoder, EncoderParameters* parameters) =>
        Run(() => Save(image, encoder, parameters, () => File.Create(new string(path), bufferSize: 0)));

    public static Status GdipSaveImageToStream(nint image, nint stream, Guid* encoder, EncoderParameters* parameters) =>
        Run(() => Save(image, encoder, parameters, () => ComStream.Retain(stream)));

    public static Status GdipSaveAdd(nint image, EncoderParameters* parameters) =>
        GdipSaveAddImage(image, image, parameters);

    public static Status GdipSaveAddImage(nint image, nint page, EncoderParameters* parameters) =>
        Run(() => WithPixels(
            page, next => ImageFiles.AddPage(Images[image], next, EncoderParameterList.Read(parameters, Codec.Tiff))));

    public static Status GdipGetEncoderParameterListSize(nint image, Guid* encoder, int* size) =>
        Run(() => *size = EncoderParameterList.SizeOf(Codec.Encoder(*encoder)));

    public static Status GdipGetEncoderParameterList(nint image, Guid* encoder, int size, void* list) =>
        Run(() => EncoderParameterList.Pack(Codec.Encoder(*encoder), new PackedBuffer(list, size)));

    public static Status GdipGetImageEncodersSize(int* count, int* size) =>
        Run(() => (*count, *size) = (Codec.Encoders.Count, CodecList.SizeOf(Codec.Encoders)));

    public static Status GdipGetImageEncoders(int count, int size, void* list) =>
        Run(() => CodecList.Pack(Codec.Encoders, new PackedBuffer(list, size)));

    public static Status GdipGetImageDecodersSize(int* count, int* size) =>
        Run(() => (*count, *size) = (Codec.Decoders.Count, CodecList.SizeOf(Codec.Decoders)));

    public static Status GdipGetImageDecoders(int count, int size, void* list) =>
        Run(() => CodecList.Pack(Codec.Decoders, new PackedBuffer(list, size)));

    private static void Save(nint image, Guid* encoder, EncoderParameters* parameters, Func<Stream> open)
    {
        var codec = Codec.Encoder(*encoder);
        var options = EncoderParameterList.Read(parameters, codec);
        WithPixels(image, bitmap => ImageFiles.Save(bitmap, codec, options, open));
    }
}

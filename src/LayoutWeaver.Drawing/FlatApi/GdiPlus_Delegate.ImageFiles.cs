using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Interop;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    private const int LongValue = 4;
    private const int LongRangeValue = 6;
    private const int MultiFrame = 18;

    private static readonly Guid QualityParameter = new("1D5BE4B5-FA4A-452D-9CDD-5DB35105E7EB");
    private static readonly Guid SaveFlagParameter = new("292266FC-AC40-47BF-8CFC-A85B89A655DE");

    public static Status GdipLoadImageFromFile(char* path, nint* image) =>
        Run(() => *image = Images.Add(ImageFiles.Load(Existing(path), manageColor: false, Status.OutOfMemory)));

    public static Status GdipLoadImageFromFileICM(char* path, nint* image) =>
        Run(() => *image = Images.Add(ImageFiles.Load(Existing(path), manageColor: true, Status.OutOfMemory)));

    public static Status GdipCreateBitmapFromFile(char* path, nint* image) =>
        Run(() => *image = Images.Add(ImageFiles.Load(Existing(path), manageColor: false, Status.InvalidParameter)));

    public static Status GdipCreateBitmapFromFileICM(char* path, nint* image) =>
        Run(() => *image = Images.Add(ImageFiles.Load(Existing(path), manageColor: true, Status.InvalidParameter)));

    public static Status GdipLoadImageFromStream(nint stream, nint* image) =>
        Run(() => *image = Images.Add(ImageFiles.Load(new ComStream(stream), manageColor: false)));

    public static Status GdipLoadImageFromStreamICM(nint stream, nint* image) =>
        Run(() => *image = Images.Add(ImageFiles.Load(new ComStream(stream), manageColor: true)));

    public static Status GdipCreateBitmapFromStream(nint stream, nint* image) => GdipLoadImageFromStream(stream, image);

    public static Status GdipCreateBitmapFromStreamICM(nint stream, nint* image) =>
        GdipLoadImageFromStreamICM(stream, image);

    public static Status GdipSaveImageToFile(nint image, char* path, Guid* encoder, EncoderParameters* parameters) =>
        Run(() => ImageFiles.Save(Images[image], Codec.Encoder(*encoder), QualityIn(parameters), new string(path)));

    public static Status GdipSaveImageToStream(nint image, nint stream, Guid* encoder, EncoderParameters* parameters) =>
        Run(() =>
            ImageFiles.Save(Images[image], Codec.Encoder(*encoder), QualityIn(parameters), new ComStream(stream)));

    public static Status GdipGetEncoderParameterListSize(nint image, Guid* encoder, int* size) => Run(() =>
        *size = Codec.Encoder(*encoder) == Codec.Jpeg ? PackedBuffer.Aligned(sizeof(EncoderParameters)) + 8 : 0);

    public static Status GdipGetEncoderParameterList(nint image, Guid* encoder, int size, void* list) => Run(() =>
    {
        Require.That(Codec.Encoder(*encoder) == Codec.Jpeg, Status.NotImplemented);
        var buffer = new PackedBuffer(list, size);
        var parameters = buffer.Reserve<EncoderParameters>(1);
        parameters->Count = 1;
        var range = buffer.Add([0, 100]);
        parameters->First = new() { Id = QualityParameter, ValueCount = 1, Type = LongRangeValue, Values = range };
    });

    public static Status GdipGetImageEncodersSize(int* count, int* size) =>
        Run(() => (*count, *size) = (Codec.Encoders.Count, CodecList.SizeOf(Codec.Encoders)));

    public static Status GdipGetImageEncoders(int count, int size, void* list) =>
        Run(() => CodecList.Pack(Codec.Encoders, new PackedBuffer(list, size)));

    public static Status GdipGetImageDecodersSize(int* count, int* size) =>
        Run(() => (*count, *size) = (Codec.Decoders.Count, CodecList.SizeOf(Codec.Decoders)));

    public static Status GdipGetImageDecoders(int count, int size, void* list) =>
        Run(() => CodecList.Pack(Codec.Decoders, new PackedBuffer(list, size)));

    private static int QualityIn(EncoderParameters* parameters)
    {
        var quality = Codec.DefaultQuality;
        foreach (var parameter in parameters == null ? [] : Items(&parameters->First, parameters->Count))
        {
            var isNumber = parameter is { Type: LongValue, ValueCount: 1 };
            if (parameter.Id == QualityParameter)
            {
                Require.That(isNumber);
                quality = Math.Clamp(*parameter.Values, 0, 100);
            }
            else if (parameter.Id == SaveFlagParameter && isNumber && *parameter.Values == MultiFrame)
            {
                throw new NotSupportedException("GdipSaveAdd: LayoutWeaver.Drawing saves one frame to a file.");
            }
        }

        return quality;
    }
}

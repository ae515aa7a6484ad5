using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>Reads and writes EmfPlusImage, and reads EmfPlusImageAttributes.</summary>
internal static class PlusImages
{
    private const int ImageDataTypeBitmap = 1, ImageDataTypeMetafile = 2;
    private const int BitmapDataTypeCompressed = 1;

    /// <summary>The metafile that the image is, or null if it is a bitmap.</summary>
    public static MetafileData? ReadMetafile(RecordReader reader) =>
        reader.PastVersion().Int32() == ImageDataTypeMetafile
        ? MetafileData.Parse(reader.Skip(2 * sizeof(int)).Rest())
        : null;

    public static GpBitmap ReadBitmap(RecordReader reader)
    {
        Require.That(reader.PastVersion().Int32() == ImageDataTypeBitmap);
        var (size, stride, format) = (reader.Read<Size>(), reader.Int32(), reader.Read<PixelFormat>());
        if (reader.Int32() == BitmapDataTypeCompressed)
        {
            return EmbeddedImages.Decode(reader.Rest().Span);
        }

        var palette = format.IsIndexed() ? Palette.Of(reader.Array<uint>(reader.Skip(sizeof(int)).Int32())) : null;
        return EmbeddedImages.FromRows(reader.Rest().Span, size, stride, format, palette);
    }

    public static ByteWriter Write(GpBitmap bitmap) => PlusGeometry.NewObject().Int32(ImageDataTypeBitmap)
        .Put(bitmap.Size).Put(0, 0, BitmapDataTypeCompressed).Bytes(PngFormat.Encode(bitmap).Written).Aligned();

    /// <summary>Colours were adjusted when the file was recorded, so only the wrapping is stored.</summary>
    public static GpImageAttributes ReadAttributes(RecordReader reader, GpImageAttributes? colors) =>
        (colors ?? new()) with
        {
            WrapMode = Require.Defined(reader.PastVersion().Skip(sizeof(int)).Read<WrapMode>()),
            OutsideColor = reader.UInt32(),
        };
}

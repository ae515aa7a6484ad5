using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Metafiles.Records;

namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>Reads and writes EmfPlusBrush.</summary>
internal static class PlusBrushes
{
    /// <summary>The two functions adjust each colour, and give a texture its image.</summary>
    public static GpBrush Read(RecordReader reader, Func<uint, uint> recolor, Func<RecordReader, GpBitmap> readImage)
    {
        var type = reader.PastVersion().Read<BrushType>();
        if (type is BrushType.SolidColor or BrushType.Hatch)
        {
            return type == BrushType.SolidColor
                ? new GpSolidBrush(Color())
                : new GpHatchBrush(reader.Int32(), Color(), Color());
        }

        var (parts, wrapMode) = (reader.Read<BrushData>(), Require.Defined(reader.Read<WrapMode>()));
        switch (Require.Defined(type))
        {
            case BrushType.Texture:
                var transform = Transform();
                return new GpTextureBrush(readImage(reader)) { Transform = transform, WrapMode = wrapMode };
            case BrushType.LinearGradient:
                var rectangle = reader.Read<RectangleF>();
                Require.That(rectangle.Width != 0 && rectangle.Height != 0);
                var linear = new GpLinearGradientBrush(rectangle, 0, angleScalesWithRectangle: false)
                {
                    Colors = (Color(), Color()),
                    WrapMode = wrapMode == WrapMode.Clamp ? WrapMode.Tile : wrapMode,
                    GammaCorrection = parts.HasFlag(BrushData.IsGammaCorrected),
                };
                reader.Skip(2 * sizeof(uint));
                ReadBlend(linear);
                return linear;
            default:
                var (centerColor, center, surround) = (Color(), reader.Read<PointF>(), Colors(reader.Int32()));
                var boundary = parts.HasFlag(BrushData.Path)
                    ? PlusGeometry.ReadPath(reader.Sized())
                    : new GpPath().AddLines(reader.Array<PointF>(reader.Int32()));
                Require.That(!boundary.Bounds.IsEmpty);
                var radial = new GpPathGradientBrush(boundary)
                {
                    CenterColor = centerColor,
                    Center = center,
                    SurroundColors = [.. surround.Take(boundary.Count)],
                    WrapMode = wrapMode,
                };
                ReadBlend(radial);
                radial.FocusScales =
                    parts.HasFlag(BrushData.FocusScales) ? reader.Skip(sizeof(int)).Read<Vector2>() : default;
                return radial;
        }

        uint Color() => recolor(reader.UInt32());

        uint[] Colors(int count) => [.. reader.Array<uint>(count).Select(recolor)];

        Matrix3x2 Transform() => parts.HasFlag(BrushData.Transform) ? reader.Read<Matrix3x2>() : Matrix3x2.Identity;

        void ReadBlend(GpGradientBrush brush)
        {
            brush.Transform = Transform();
            if ((parts & (BrushData.PresetColors | BrushData.BlendFactorsH | BrushData.BlendFactorsV)) != 0)
            {
                var positions = reader.Array<float>(reader.Int32());
                if (parts.HasFlag(BrushData.PresetColors))
                {
                    brush.SetPresets(Stored(brush, new Stops<uint>(Colors(positions.Length), positions)));
                }
                else
                {
                    brush.SetBlend(StoredBlend(brush, new(reader.Array<float>(positions.Length), positions)));
                }
            }
        }
    }

    public static ByteWriter Write(GpBrush brush)
    {
        var writer = PlusGeometry.NewObject().Put(brush.Type);
        return brush switch
        {
            GpSolidBrush solid => writer.Put(solid.Color),
            GpHatchBrush hatch => writer.Int32(hatch.Style).Put(hatch.Foreground, hatch.Background),
            GpTextureBrush texture => writer.Put(BrushData.Transform).Put(texture.WrapMode).Put(texture.Transform)
                .Bytes(PlusImages.Write(texture.Image).Written),
            GpLinearGradientBrush { Colors: var (start, end) } linear => writer
                .Put(BlendParts(linear) | (linear.GammaCorrection ? BrushData.IsGammaCorrected : 0))
                .Put(linear.WrapMode).Put(linear.Rectangle).Put(start, end, start, end).PutBlend(linear),
            _ => writer.PutPathGradient((GpPathGradientBrush)brush),
        };
    }

    private static ByteWriter PutPathGradient(this ByteWriter writer, GpPathGradientBrush brush) => writer
        .Put(BlendParts(brush) | BrushData.Path | BrushData.FocusScales).Put(brush.WrapMode)
        .Put(brush.CenterColor).Put(brush.Center).Int32(brush.SurroundColors.Length).Put<uint>(brush.SurroundColors)
        .Sized(PlusGeometry.Write(brush.Boundary)).PutBlend(brush).Int32(2).Put(brush.FocusScales);

    private static BrushData BlendParts(GpGradientBrush brush) => BrushData.Transform
        | (brush.Presets.Count > 0 ? BrushData.PresetColors : brush.Blend.Count > 1 ? BrushData.BlendFactorsH : 0);

    private static ByteWriter PutBlend(this ByteWriter writer, GpGradientBrush brush)
    {
        writer.Put(brush.Transform);
        return brush.Presets.Count > 0 ? writer.PutStops(Stored(brush, brush.Presets))
            : brush.Blend.Count > 1 ? writer.PutStops(StoredBlend(brush, brush.Blend))
            : writer;
    }

    private static ByteWriter PutStops<T>(this ByteWriter writer, Stops<T> stops)
        where T : unmanaged => writer.Int32(stops.Count).Put<float>(stops.Positions).Put<T>(stops.Values);

    /// <summary>In a file, a path gradient runs from its centre outwards. This turns stops either way.</summary>
    private static Stops<T> Stored<T>(GpGradientBrush brush, Stops<T> stops) => brush is GpPathGradientBrush
        ? new([.. Enumerable.Reverse(stops.Values)], [.. stops.Positions.Select(position => 1 - position).Reverse()])
        : stops;

    private static Stops<float> StoredBlend(GpGradientBrush brush, Stops<float> blend) => brush is GpPathGradientBrush
        ? Stored(brush, blend with { Values = [.. blend.Values.Select(share => 1 - share)] })
        : blend;
}

using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Rendering;
using static LayoutWeaver.Drawing.Metafiles.Records.PlusRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>Plays the records of EMF+ that set transforms, clips and modes, and that save them.</summary>
internal sealed class PlusStage(MetafileHeader header, GraphicsState stage, PlusObjects objects)
{
    private readonly Dictionary<int, Level> saved = [];
    private readonly SizeF dpi = header.LogicalDpi is { Width: > 0, Height: > 0 } ? header.LogicalDpi : header.Dpi;
    private Level level = Fresh(stage, stage.ContainerToDevice);

    /// <summary>The state to draw with now.</summary>
    public GraphicsState State => level.Modes with { ContainerToDevice = WorldToDevice };

    private Matrix3x2 WorldToDevice => level.World * PageToPixels * level.ContainerToDevice;

    private Matrix3x2 PageToPixels => level.Page ?? ToPixels(Unit.Display);

    /// <summary>The size of a font in world units, which is the same on any page.</summary>
    public float FontSize(float size, Unit unit) =>
        unit is Unit.World or Unit.Pixel ? size : size * ToPixels(unit).M22 / PageToPixels.M22;

    /// <summary>
    /// The width of a pen in world units. No transform of the file changes one that has another unit.
    /// </summary>
    public float PenWidth(float width, Unit unit) =>
        unit == Unit.World ? width : width * ToPixels(unit).M11 / (level.World * PageToPixels).LargestScale();

    public Matrix3x2 ToPixels(Unit unit)
    {
        var isPrinter = !header.PlusFlags.Has(MetafileHeader.VideoDisplay);
        return Matrix3x2.CreateScale(unit.InPixels(dpi.Width, isPrinter), unit.InPixels(dpi.Height, isPrinter));
    }

    /// <summary>Returns false for a record of another kind.</summary>
    public bool Play(PlusRecordType type, int flags, RecordReader reader) =>
        PlayTransform(type, flags, reader) || PlayClip(type, flags, reader) || PlayMode(type, flags, reader)
        || PlaySaving(type, flags, reader);

    private static Level Fresh(GraphicsState outer, Matrix3x2 toDevice)
    {
        var clip = Playback.Combine(outer.ContainerClip, outer.Clip, CombineMode.Intersect);
        return new(new GraphicsState { PageUnit = Unit.Pixel, ContainerClip = clip }, toDevice, Matrix3x2.Identity);
    }

    private bool PlayTransform(PlusRecordType type, int flags, RecordReader reader)
    {
        if (type == EmfPlusSetPageTransform)
        {
            var unit = (Unit)flags.LowByte();
            var scale = unit == Unit.Display ? 1 : reader.Single();
            level = level with { Page = ToPixels(unit) * Matrix3x2.CreateScale(scale) };
            return true;
        }

        Matrix3x2? world = type switch
        {
            EmfPlusSetWorldTransform => reader.Read<Matrix3x2>(),
            EmfPlusResetWorldTransform => Matrix3x2.Identity,
            EmfPlusMultiplyWorldTransform => Combined(reader.Read<Matrix3x2>()),
            EmfPlusTranslateWorldTransform => Combined(Matrix3x2.CreateTranslation(reader.Read<Vector2>())),
            EmfPlusScaleWorldTransform => Combined(Matrix3x2.CreateScale(reader.Read<Vector2>())),
            EmfPlusRotateWorldTransform => Combined(Transforms.Rotation(reader.Single())),
            _ => null,
        };
        level = world is { } changed ? level with { World = changed.Invertible() } : level;
        return world is not null;

        Matrix3x2 Combined(Matrix3x2 matrix) =>
            flags.Has(PlusFlags.Appends) ? level.World * matrix : matrix * level.World;
    }

    private bool PlayClip(PlusRecordType type, int flags, RecordReader reader)
    {
        var clip = type switch
        {
            EmfPlusResetClip => Area.Infinite,
            EmfPlusSetClipRect => Combined(Area.Of(reader.Read<RectangleF>())),
            EmfPlusSetClipPath => Combined(Area.Of(objects.Path(flags.LowByte()))),
            EmfPlusSetClipRegion => Combined(objects.Region(flags.LowByte())),
            EmfPlusOffsetClip => level.Modes.Clip.Transformed(
                Matrix3x2.CreateTranslation(Vector2.TransformNormal(reader.Read<Vector2>(), WorldToDevice))),
            _ => null,
        };
        level.Modes.Clip = clip ?? level.Modes.Clip;
        return clip is not null;

        Area Combined(Area area) =>
            Playback.Combine(level.Modes.Clip, area.Transformed(WorldToDevice), (CombineMode)flags.HighBits());
    }

    private bool PlayMode(PlusRecordType type, int flags, RecordReader reader)
    {
        var (modes, value) = (level.Modes, flags.LowByte());
        switch (type)
        {
            case EmfPlusSetAntiAliasMode:
                modes.Smoothing = value.Has(1) ? SmoothingMode.AntiAlias : SmoothingMode.None;
                return true;
            case EmfPlusSetTextRenderingHint:
                modes.TextRenderingHint = (TextRenderingHint)value;
                return true;
            case EmfPlusSetTextContrast:
                modes.TextContrast = value;
                return true;
            case EmfPlusSetInterpolationMode:
                modes.Interpolation = (InterpolationMode)value;
                return true;
            case EmfPlusSetPixelOffsetMode:
                modes.PixelOffset = (PixelOffsetMode)value;
                return true;
            case EmfPlusSetCompositingMode:
                modes.Compositing = (CompositingMode)value;
                return true;
            case EmfPlusSetCompositingQuality:
                modes.CompositingQuality = (CompositingQuality)value;
                return true;
            case EmfPlusSetRenderingOrigin:
                modes.RenderingOrigin = reader.Read<Point>();
                return true;
            case EmfPlusSetTSGraphics:
                modes.Smoothing = (SmoothingMode)reader.Read<byte>();
                modes.TextRenderingHint = (TextRenderingHint)reader.Read<byte>();
                modes.Compositing = (CompositingMode)reader.Read<byte>();
                modes.CompositingQuality = (CompositingQuality)reader.Read<byte>();
                modes.RenderingOrigin = Point.Round(reader.Point16());
                modes.PixelOffset = (PixelOffsetMode)reader.Skip(sizeof(short) + sizeof(byte)).Read<byte>();
                level = level with { World = reader.Read<Matrix3x2>().Invertible(), Page = Matrix3x2.Identity };
                return true;
            default:
                return false;
        }
    }

    private bool PlaySaving(PlusRecordType type, int flags, RecordReader reader)
    {
        switch (type)
        {
            case EmfPlusSave:
                Save();
                return true;
            case EmfPlusBeginContainerNoParams:
                Save();
                level = Fresh(level.Modes, WorldToDevice);
                return true;
            case EmfPlusBeginContainer:
                // The specification has the unit in one byte of the flags, and GDI+ puts it in the other.
                var unit = (Unit)(flags.LowByte() | flags.HighBits());
                var (to, from) = (reader.Read<RectangleF>(), reader.Read<RectangleF>());
                Save();
                level = Fresh(level.Modes, ToPixels(unit).Inverse() * Transforms.Mapping(from, to) * WorldToDevice);
                return true;
            case EmfPlusRestore or EmfPlusEndContainer:
                level = saved.Remove(reader.Int32(), out var earlier) ? earlier : level;
                return true;
            default:
                return false;
        }

        void Save()
        {
            Require.That(saved.Count < Playback.MostSavedStates, Status.OutOfMemory);
            saved[reader.Int32()] = level with { Modes = level.Modes with { } };
        }
    }

    /// <summary>
    /// The transforms are kept apart from the rest, as they are in the file's units and not the target's.
    /// </summary>
    private sealed record Level(
        GraphicsState Modes, Matrix3x2 ContainerToDevice, Matrix3x2 World, Matrix3x2? Page = null);
}

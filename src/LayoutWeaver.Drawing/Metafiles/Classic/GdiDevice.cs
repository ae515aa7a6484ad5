using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

/// <summary>
/// What GDI does with the calls that a WMF or EMF file holds, done on a Graphics. Shapes are in logical coordinates.
/// </summary>
internal sealed partial class GdiDevice(Playback playback, GraphicsState stage, SizeF dpi)
{
    private readonly List<GdiState> saved = [];

    public GdiState State { get; private set; } = new(dpi, stage.ContainerClip);

    public Playback Playback => playback;

    private GpGraphics Graphics => playback.Graphics;

    private Matrix3x2 LogicalToTarget => State.LogicalToPixels * stage.ContainerToDevice;

    public void Save()
    {
        Require.That(saved.Count < Playback.MostSavedStates, Status.OutOfMemory);
        saved.Add(State with { });
    }

    /// <summary>Counts from the bottom of the stack or, if negative, from the top.</summary>
    public void Restore(int place)
    {
        var index = place < 0 ? saved.Count + place : place - 1;
        Require.That((uint)index < saved.Count);
        State = saved[index];
        saved.RemoveRange(index, saved.Count - index);
    }

    /// <summary>Like GDI, does nothing with an object that does not exist.</summary>
    public void Select(object? tool)
    {
        State.Pen = tool as LogicalPen ?? State.Pen;
        State.Brush = tool as LogicalBrush ?? State.Brush;
        State.Font = tool as LogFont? ?? State.Font;
    }

    public void Clip(Area logical, CombineMode mode) => ClipTarget(logical.Transformed(LogicalToTarget), mode);

    public void ClipPixels(Area pixels, RegionMode mode) => ClipTarget(
        pixels.Transformed(stage.ContainerToDevice),
        mode switch
        {
            RegionMode.RGN_AND => CombineMode.Intersect,
            RegionMode.RGN_OR => CombineMode.Union,
            RegionMode.RGN_XOR => CombineMode.Xor,
            RegionMode.RGN_DIFF => CombineMode.Exclude,
            _ => CombineMode.Replace,
        });

    public void OffsetClip(PointF offset) => State.Clip = State.Clip.Transformed(
        Matrix3x2.CreateTranslation(Vector2.TransformNormal(offset.ToVector2(), LogicalToTarget)));

    /// <summary>Makes the clip one that only RestoreDC can lift.</summary>
    public void SetMetaClip() => (State.MetaClip, State.Clip) =
        (Playback.Combine(State.MetaClip, State.Clip, CombineMode.Intersect), Area.Infinite);

    private void ClipTarget(Area area, CombineMode mode) => State.Clip = Playback.Combine(State.Clip, area, mode);

    /// <summary>Sets the Graphics up to draw in logical coordinates, or in others that map to those.</summary>
    private GpGraphics Begin(Matrix3x2? toLogical = null)
    {
        Graphics.State = stage with
        {
            ContainerToDevice = ((toLogical ?? Matrix3x2.Identity) * LogicalToTarget).Invertible(),
            ContainerClip = State.MetaClip,
            Clip = State.Clip,
            Compositing = CompositingMode.SourceOver,
        };
        return Graphics;
    }
}

using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

/// <summary>What Save and BeginContainer set aside. Modes that are aliases are kept as what they stand for.</summary>
internal sealed record GraphicsState
{
    public Matrix3x2 World { get; set => field = value.Invertible(); } = Matrix3x2.Identity;

    public Unit PageUnit
    {
        get;
        set
        {
            Require.That(Require.Defined(value) != Unit.World);
            field = value;
        }
    } = Unit.Display;

    public float PageScale
    {
        get;
        set
        {
            Require.That(value is > 0 and <= 1e9f);
            field = value;
        }
    } = 1;

    /// <summary>The transforms of the enclosing containers.</summary>
    public Matrix3x2 ContainerToDevice { get; init; } = Matrix3x2.Identity;

    /// <summary>In device coordinates, so that it stays in place when the transform changes.</summary>
    public Area Clip { get; set; } = Area.Infinite;

    /// <summary>The clips of the enclosing containers, in device coordinates.</summary>
    public Area ContainerClip { get; init; } = Area.Infinite;

    public Area WholeClip => ContainerClip.Combine(Clip, CombineMode.Intersect);

    public SmoothingMode Smoothing
    {
        get;
        set => field = Require.Defined(value) switch
        {
            SmoothingMode.Default or SmoothingMode.HighSpeed => SmoothingMode.None,
            SmoothingMode.HighQuality => SmoothingMode.AntiAlias,
            _ => value,
        };
    } = SmoothingMode.None;

    public InterpolationMode Interpolation
    {
        get;
        set => field = Require.Defined(value) switch
        {
            InterpolationMode.Default or InterpolationMode.Low => InterpolationMode.Bilinear,
            InterpolationMode.High => InterpolationMode.HighQualityBicubic,
            _ => value,
        };
    } = InterpolationMode.Bilinear;

    public PixelOffsetMode PixelOffset { get; set => field = Require.Defined(value); }

    public CompositingMode Compositing { get; set => field = Require.Defined(value); }

    public CompositingQuality CompositingQuality { get; set => field = Require.Defined(value); }

    public TextRenderingHint TextRenderingHint { get; set => field = Require.Defined(value); }

    public int TextContrast
    {
        get;
        set
        {
            Require.That(value is >= 0 and <= 12);
            field = value;
        }
    } = 4;

    public Point RenderingOrigin { get; set; }

    public bool IsAntialiased => Smoothing != SmoothingMode.None;

    /// <summary>Whether translucent colours are mixed with gamma correction.</summary>
    public bool BlendsLight => Compositing == CompositingMode.SourceOver
        && CompositingQuality is CompositingQuality.HighQuality or CompositingQuality.GammaCorrected;

    public SKFilterMode Filter =>
        Interpolation == InterpolationMode.NearestNeighbor ? SKFilterMode.Nearest : SKFilterMode.Linear;

    /// <summary>What to add to device coordinates to get Skia's.</summary>
    public float CenterOffset =>
        PixelOffset is PixelOffsetMode.Half or PixelOffsetMode.HighQuality ? 0 : PixelGrid.CenterOffset;
}

using System.Collections.Immutable;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Rendering;

internal sealed record GpImageAttributes
{
    private ImmutableDictionary<ColorAdjustType, ColorAdjustment> categories =
        ImmutableDictionary<ColorAdjustType, ColorAdjustment>.Empty;

    public WrapMode WrapMode { get; set; } = WrapMode.Clamp;

    /// <summary>What shows beyond the edges of a clamped image.</summary>
    public uint OutsideColor { get; set; }

    public void Change(ColorAdjustType type, Func<ColorAdjustment, ColorAdjustment> change) => categories =
        categories.SetItem(Require.Defined(type), change(categories.GetValueOrDefault(type) ?? new ColorAdjustment()));

    /// <summary>A category that was ever given a setting of its own no longer follows the default one.</summary>
    public ColorAdjustment? For(ColorAdjustType type) =>
        (categories.GetValueOrDefault(type) ?? categories.GetValueOrDefault(ColorAdjustType.Default)) is
        { ChangesNothing: false } adjustment ? adjustment : null;
}

using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.Gdi;

internal static class ContextGraphics
{
    /// <summary>A Graphics that draws where the context would now, on its bitmap or on its surface.</summary>
    public static GpGraphics CreateGraphics(this DeviceContext context, Unit pageUnit = Unit.Display)
    {
        if (context.Surface is not { } surface)
        {
            return new GpGraphics(new ContextTarget(context)) { State = { PageUnit = pageUnit } };
        }

        using var drawable = context.CopyDrawableRegion();
        var isWhole = drawable.IsRect && drawable.Bounds == surface.Bounds.ToSkia();
        return new GpGraphics(surface, ownsTarget: false)
        {
            State = new()
            {
                PageUnit = pageUnit,
                ContainerToDevice = Matrix3x2.CreateTranslation(context.Origin.X, context.Origin.Y),
                ContainerClip = isWhole ? Area.Infinite : Area.Of(drawable),
            },
        };
    }
}

using System.Runtime.CompilerServices;
using LayoutWeaver.Drawing.Geometry;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

/// <summary>Turns a region or a clip into one path, for targets that have no pixels to turn it into.</summary>
internal static class AreaOutlines
{
    public static GpPath Outline(this Area area)
    {
        if (area is not Area.Combination)
        {
            return area is Area.Box box ? new GpPath().AddRectangle(box.Bounds) : ((Area.Shape)area).Path;
        }

        using var combined = Combine(area);
        var outline = new GpPath();
        outline.AddOutline(combined);
        return outline;
    }

    private static SKPath Combine(Area area)
    {
        Require.That(RuntimeHelpers.TryEnsureSufficientExecutionStack(), Status.OutOfMemory);
        var steps = new Stack<Area.Combination>();
        for (; area is Area.Combination step; area = step.Left)
        {
            steps.Push(step);
        }

        var result = area.Outline().ToSkia();
        foreach (var step in steps)
        {
            using var left = result;
            using var right = Combine(step.Right);
            result = left.Op(right, step.Mode switch
            {
                CombineMode.Intersect => SKPathOp.Intersect,
                CombineMode.Union => SKPathOp.Union,
                CombineMode.Xor => SKPathOp.Xor,
                CombineMode.Exclude => SKPathOp.Difference,
                _ => SKPathOp.ReverseDifference,
            }) ?? throw new StatusException(Status.GenericError);
        }

        return result;
    }
}

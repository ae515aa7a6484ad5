using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using SkiaSharp;
using static LayoutWeaver.Drawing.Interop.GradientMode;
using static LayoutWeaver.Drawing.Interop.SystemError;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>Stands in for msimg32.dll.</summary>
internal static unsafe class MsImg32_Delegate
{
    public static bool AlphaBlend(
        nint target, int x, int y, int width, int height, nint source, int fromX, int fromY, int fromWidth,
        int fromHeight, BlendFunction blend)
    {
        if ((width | height | fromWidth | fromHeight) < 0)
        {
            return ERROR_INVALID_PARAMETER.Fail<bool>();
        }

        var from = new Rectangle(fromX, fromY, fromWidth, fromHeight);
        DeviceContext.From(target)
            .Blend(new(x, y, width, height), DeviceContext.From(source), from, blend.Opacity, blend.HasAlpha);
        return true;
    }

    public static bool TransparentBlt(
        nint target, int x, int y, int width, int height, nint source, int fromX, int fromY, int fromWidth,
        int fromHeight, ColorRef key)
    {
        if ((width | height | fromWidth | fromHeight) < 0)
        {
            return ERROR_INVALID_PARAMETER.Fail<bool>();
        }

        var from = new Rectangle(fromX, fromY, fromWidth, fromHeight);
        DeviceContext.From(target).CopyExcept(new(x, y, width, height), DeviceContext.From(source), from, key);
        return true;
    }

    public static bool GradientFill(nint context, Vertex* vertices, int count, int* mesh, int shapes, GradientMode mode)
    {
        var indexes = new Span<int>(mesh, shapes * (mode == GRADIENT_FILL_TRIANGLE ? 3 : 2)).ToArray();
        if (Array.Exists(indexes, index => (uint)index >= count))
        {
            return ERROR_INVALID_PARAMETER.Fail<bool>();
        }

        var corners = Array.ConvertAll(indexes, index => vertices[index]);
        corners = mode == GRADIENT_FILL_TRIANGLE ? corners : [.. corners.Chunk(2).SelectMany(Triangles)];
        DeviceContext.From(context).Draw(Color.White, (canvas, paint) => canvas.DrawVertices(
            SKVertexMode.Triangles,
            Array.ConvertAll(corners, each => new SKPoint(each.X, each.Y)),
            Array.ConvertAll(corners, each => each.Color),
            paint));
        return true;

        Vertex[] Triangles(Vertex[] pair)
        {
            var (first, last) = (pair[0], pair[1]);
            var (one, other) = mode == GRADIENT_FILL_RECT_H
                ? (first with { Y = last.Y }, last with { Y = first.Y })
                : (first with { X = last.X }, last with { X = first.X });
            return [first, one, last, first, other, last];
        }
    }

    /// <summary>TRIVERTEX.</summary>
    [StructLayout(LayoutKind.Sequential)]
    internal readonly record struct Vertex(int X, int Y, ushort Red, ushort Green, ushort Blue, ushort Alpha)
    {
        public SKColor Color => new((byte)(Red >> 8), (byte)(Green >> 8), (byte)(Blue >> 8));
    }
}

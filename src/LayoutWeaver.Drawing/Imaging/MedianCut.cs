using System.Numerics;
using System.Runtime.CompilerServices;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>Finds a few colours that stand for many, by halving the group with the greatest error.</summary>
internal sealed class MedianCut
{
    public const int CellCount = 1 << 15;

    /// <summary>For each cell, the sums of blue, green and red, and the count.</summary>
    private readonly long[] sums = new long[CellCount * 4];

    /// <summary>The colours of a cell share their five high bits in each channel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CellOf(uint color) =>
        (int)(((color >> 9) & 0x7C00) | ((color >> 6) & 0x3E0) | ((color >> 3) & 0x1F));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<uint> colors, uint skipsBelow)
    {
        for (int start = 0, end = 1; start < colors.Length; start = end++)
        {
            var color = colors[start];
            while (end < colors.Length && colors[end] == color)
            {
                end++;
            }

            if (color >= skipsBelow)
            {
                long count = end - start;
                var cell = sums.AsSpan(CellOf(color) * 4, 4);
                cell[0] += count * (byte)color;
                cell[1] += count * (byte)(color >> 8);
                cell[2] += count * (byte)(color >> 16);
                cell[3] += count;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public uint[] Colors(int count)
    {
        var cells = new List<Cell>();
        for (var i = 0; i < sums.Length; i += 4)
        {
            if (sums[i + 3] is > 0 and var pixels)
            {
                cells.Add(new Cell(new Vector4(sums[i], sums[i + 1], sums[i + 2], 0) / pixels, pixels));
            }
        }

        var boxes = new PriorityQueue<Box, float>([(new Box(cells.ToArray()), 0)]);
        while (boxes.Count < count && boxes.Peek().Cells.Length > 1)
        {
            boxes.EnqueueRange(boxes.Dequeue().Split().Select(half => (half, -Vector4.Dot(half.Error, Vector4.One))));
        }

        return [.. boxes.UnorderedItems.Select(box => Argb.FromVector(box.Element.Mean) | Argb.Opaque)];
    }

    private readonly record struct Cell(Vector4 Mean, float Count);

    private sealed class Box
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Box(Memory<Cell> cells)
        {
            var (sum, count) = (Vector4.Zero, 0f);
            foreach (var cell in cells.Span)
            {
                (sum, count) = (sum + (cell.Mean * cell.Count), count + cell.Count);
            }

            (Cells, Mean) = (cells, sum / count);
            foreach (var cell in cells.Length > 1 ? cells.Span : [])
            {
                Error += (cell.Mean - Mean) * (cell.Mean - Mean) * cell.Count;
            }
        }

        public Memory<Cell> Cells { get; }

        public Vector4 Mean { get; }

        public Vector4 Error { get; }

        /// <summary>Parts the cells at the mean of the channel that varies most.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Box[] Split()
        {
            var channel = Error.X >= Math.Max(Error.Y, Error.Z) ? 0 : Error.Y >= Error.Z ? 1 : 2;
            var cells = Cells.Span;
            var below = 0;
            for (var i = 0; i < cells.Length; i++)
            {
                if (cells[i].Mean[channel] < Mean[channel])
                {
                    (cells[i], cells[below]) = (cells[below], cells[i]);
                    below++;
                }
            }

            below = Math.Clamp(below, 1, cells.Length - 1);
            return [new(Cells[..below]), new(Cells[below..])];
        }
    }
}

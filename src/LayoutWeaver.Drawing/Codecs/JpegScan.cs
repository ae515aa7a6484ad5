using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using LayoutWeaver.Drawing.Imaging;
using static LayoutWeaver.Drawing.Codecs.JpegComponent;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>
/// Writes the pixels of a baseline JPEG, with colour at half the resolution each way. Skia's encoder is built without
/// vector instructions, and takes several times as long.
/// </summary>
internal sealed class JpegScan(int width, int quality)
{
    /// <summary>The side of the square that has four blocks of brightness and one of each colour difference.</summary>
    private const int Unit = 2 * Side;
    private const int MostBytesInUnit = 6 * BlockSize * sizeof(int);
    private const int EndOfBlock = 0x00;
    private const int SixteenZeros = 0xF0;

    /// <summary>For each row of a block and each set of its cells, their places in zigzag order, as bits.</summary>
    private static readonly ulong[] Places = PlacesOfCells();

    private readonly int stride = (width + Unit - 1) / Unit * Unit;
    private readonly Vector256<float>[] blocks = new Vector256<float>[6 * Side];
    private readonly int[] coefficients = new int[BlockSize];
    private readonly JpegComponent redness = new(isLuminance: false, quality);
    private readonly byte[] coded = new byte[((width / Unit) + 2) * MostBytesInUnit];
    private int codedLength;
    private ulong pendingBits;
    private int pendingCount;

    public JpegComponent Luminance { get; } = new(isLuminance: true, quality);

    public JpegComponent Blueness { get; } = new(isLuminance: false, quality);

    /// <summary>Takes pixels of 32 bits, and ignores their alpha.</summary>
    public void Write(ByteWriter file, PixelBuffer pixels)
    {
        var strip = new uint[stride * Unit];
        for (var top = 0; top < pixels.Size.Height; top += Unit)
        {
            for (var y = 0; y < Unit; y++)
            {
                var row = pixels.Words(Math.Min(top + y, pixels.Size.Height - 1));
                row.CopyTo(strip.AsSpan(y * stride));
                strip.AsSpan((y * stride) + width, stride - width).Fill(row[^1]);
            }

            for (var left = 0; left < stride; left += Unit)
            {
                Separate(strip.AsSpan(left));
                for (var block = 0; block < 6; block++)
                {
                    Code(blocks.AsSpan(block * Side, Side), block < 4 ? Luminance : block == 4 ? Blueness : redness);
                }
            }

            Flush(file);
        }

        // Ones fill the last byte.
        BinaryPrimitives.WriteUInt32BigEndian(coded, (uint)~(~pendingBits << (32 - pendingCount)));
        codedLength = (pendingCount + 7) / 8;
        Flush(file);
    }

    private static ulong[] PlacesOfCells()
    {
        var places = new ulong[Side << Side];
        for (var index = 0; index < places.Length; index++)
        {
            if ((byte)index is not 0 and var cells)
            {
                var lowest = ((index >> Side) * Side) + BitOperations.TrailingZeroCount(cells);
                places[index] = places[index & (index - 1)] | (1UL << Array.IndexOf(ZigZag, lowest));
            }
        }

        return places;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Floats(Vector256<uint> values) => Vector256.ConvertToSingle(values.AsInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<uint> Byte(Vector256<uint> words, int shift) => (words >> shift) & Vector256.Create(255u);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Brightness(Vector256<uint> pixels) =>
        (Floats(Byte(pixels, 16)) * 0.299f) + (Floats(Byte(pixels, 8)) * 0.587f) + (Floats(Byte(pixels, 0)) * 0.114f)
        - Vector256.Create(128f);

    /// <summary>The sums of a channel over squares of four pixels, given the two halves of two rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Sums(
        Vector256<uint> a, Vector256<uint> b, Vector256<uint> belowA, Vector256<uint> belowB, int shift)
    {
        var left = (Byte(a, shift) + Byte(belowA, shift)).AsUInt64();
        var right = (Byte(b, shift) + Byte(belowB, shift)).AsUInt64();
        return Floats(Vector256.Narrow(left + (left >> 32), right + (right >> 32)));
    }

    /// <summary>Turns one unit into its six blocks, by the formulas of JFIF.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Separate(ReadOnlySpan<uint> pixels)
    {
        for (var y = 0; y < Unit; y += 2)
        {
            var upper = pixels.Slice(y * stride, Unit);
            var lower = pixels.Slice((y + 1) * stride, Unit);
            var (a, b) = (Vector256.Create(upper), Vector256.Create(upper[Side..]));
            var (c, d) = (Vector256.Create(lower), Vector256.Create(lower[Side..]));
            var row = y < Side ? y : y + Side;
            (blocks[row], blocks[row + 1]) = (Brightness(a), Brightness(c));
            (blocks[row + Side], blocks[row + Side + 1]) = (Brightness(b), Brightness(d));
            var (red, green, blue) = (Sums(a, b, c, d, 16), Sums(a, b, c, d, 8), Sums(a, b, c, d, 0));
            var brightness = (red * 0.299f) + (green * 0.587f) + (blue * 0.114f);
            blocks[(4 * Side) + (y / 2)] = (blue - brightness) * (0.25f / 1.772f);
            blocks[(5 * Side) + (y / 2)] = (red - brightness) * (0.25f / 1.402f);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Code(Span<Vector256<float>> block, JpegComponent component)
    {
        var values = coefficients.AsSpan();
        var rows = MemoryMarshal.Cast<int, Vector256<int>>(values);
        component.Transform(block, rows);
        var places = 0UL;
        for (var row = 0; row < Side; row++)
        {
            var zeros = Vector256.Equals(rows[row], Vector256<int>.Zero).ExtractMostSignificantBits();
            places |= Places[(row << Side) | (byte)~zeros];
        }

        Put(component.Dc.Codes, 0, values[0] - component.LastDc);
        component.LastDc = values[0];
        var (codes, zigZag, last) = (component.Ac.Codes, ZigZag, 0);
        for (places &= ~1UL; places != 0; places &= places - 1)
        {
            var place = BitOperations.TrailingZeroCount(places);
            for (; place - last > 16; last += 16)
            {
                Put(codes, SixteenZeros, 0);
            }

            Put(codes, (place - last - 1) << 4, values[zigZag[place]]);
            last = place;
        }

        if (last < BlockSize - 1)
        {
            Put(codes, EndOfBlock, 0);
        }
    }

    /// <summary>Writes the code of a symbol plus the value's size, and then so many bits of the value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put((uint Bits, int Length)[] codes, int symbol, int value)
    {
        var sign = value >> 31;
        var size = 32 - BitOperations.LeadingZeroCount((uint)((value ^ sign) - sign));
        var (code, length) = codes[symbol | size];
        pendingBits = (pendingBits << (length + size)) | (code << size) | (uint)((value + sign) & ((1 << size) - 1));
        pendingCount += length + size;

        // Writing each time, and moving on only once the word is full, saves a branch that cannot be predicted.
        var isFull = pendingCount >> 5;
        pendingCount &= 31;
        BinaryPrimitives.WriteUInt32BigEndian(coded.AsSpan(codedLength), (uint)(pendingBits >> pendingCount));
        codedLength += isFull * sizeof(uint);
    }

    /// <summary>A zero follows each 0xFF, so that it is not taken for a marker.</summary>
    private void Flush(ByteWriter file)
    {
        var rest = coded.AsSpan(0, codedLength);
        for (int found; (found = rest.IndexOf(byte.MaxValue)) >= 0; rest = rest[(found + 1)..])
        {
            file.Bytes(rest[..(found + 1)]).Bytes(0);
        }

        file.Bytes(rest);
        codedLength = 0;
    }
}

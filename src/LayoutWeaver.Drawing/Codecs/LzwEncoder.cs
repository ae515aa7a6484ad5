using System.Runtime.CompilerServices;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>The compression of a GIF's pixels.</summary>
internal sealed class LzwEncoder
{
    private const int CodeBits = 12;
    private const int CodeLimit = 1 << CodeBits;
    private const int SlotBits = 14;

    /// <summary>A hash table. A slot holds a run's code and the index after it, above the code of the two.</summary>
    private readonly uint[] slots = new uint[1 << SlotBits];
    private readonly byte[] block = new byte[byte.MaxValue];
    private readonly ByteWriter file;
    private readonly int depth;
    private int blockLength;
    private int nextCode;
    private int codeSize;
    private int pendingBits;
    private int pendingCount;

    private LzwEncoder(ByteWriter file, int depth) => (this.file, this.depth, codeSize) = (file, depth, depth + 1);

    private int ClearCode => 1 << depth;

    public static void Write(ByteWriter file, PixelBuffer indexes, int depth)
    {
        new LzwEncoder(file.Bytes((byte)depth), depth).Compress(indexes);
        file.Bytes(0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compress(PixelBuffer indexes)
    {
        Clear();
        var table = slots;
        uint run = indexes.Row(0)[0];
        for (var y = 0; y < indexes.Size.Height; y++)
        {
            foreach (var index in indexes.Row(y)[(y == 0 ? 1 : 0)..])
            {
                var key = (run << 8) | index;
                var slot = (run << 2) ^ ((index * 0x9E3779B1) >> (32 - SlotBits));
                while (table[slot] != 0 && table[slot] >> CodeBits != key)
                {
                    slot = (slot + 1) % (1 << SlotBits);
                }

                if (table[slot] != 0)
                {
                    run = table[slot] % CodeLimit;
                    continue;
                }

                table[slot] = (key << CodeBits) | (uint)nextCode;
                EndRun((int)run);
                run = index;
            }
        }

        // The decoder adds a code after the last run too, which can make the end code a bit longer.
        EndRun((int)run);
        Emit(ClearCode + 1, codeSize);
        Emit(0, -pendingCount & 7);
        EndBlock();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndRun(int run)
    {
        Emit(run, codeSize);
        if (nextCode == CodeLimit)
        {
            Clear();
        }
        else if (nextCode++ == 1 << codeSize)
        {
            codeSize++;
        }
    }

    private void Clear()
    {
        Emit(ClearCode, codeSize);
        Array.Clear(slots);
        (nextCode, codeSize) = (ClearCode + 2, depth + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Emit(int code, int size)
    {
        pendingBits |= code << pendingCount;
        for (pendingCount += size; pendingCount >= 8; pendingCount -= 8, pendingBits >>= 8)
        {
            if (blockLength == block.Length)
            {
                EndBlock();
            }

            block[blockLength++] = (byte)pendingBits;
        }
    }

    private void EndBlock()
    {
        file.Bytes((byte)blockLength).Bytes(block.AsSpan(0, blockLength));
        blockLength = 0;
    }
}

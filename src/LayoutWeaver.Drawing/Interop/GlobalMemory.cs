using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace LayoutWeaver.Drawing.Interop;

/// <summary>
/// The blocks behind HGLOBAL handles. Each is zeroed and fixed, so its handle is its address. As on Windows, they come
/// from the heap of Marshal.AllocHGlobal, and callers mix the two freely.
/// </summary>
internal static unsafe class GlobalMemory
{
    private static readonly ConcurrentDictionary<nint, int> Sizes = new();

    public static nint Allocate(int size)
    {
        var block = Marshal.AllocHGlobal(size);
        Sizes[block] = size;
        Bytes(block).Clear();
        return block;
    }

    public static nint Allocate(ReadOnlySpan<byte> contents)
    {
        var block = Allocate(contents.Length);
        contents.CopyTo(Bytes(block));
        return block;
    }

    /// <summary>The contents, or nothing for a handle that is not a live block.</summary>
    public static Span<byte> Bytes(nint block) => new((void*)block, Sizes.GetValueOrDefault(block));

    /// <summary>Returns the block's new handle, or zero if it was not a live one.</summary>
    public static nint Resize(nint block, int size)
    {
        if (!Sizes.TryGetValue(block, out var oldSize))
        {
            return 0;
        }

        var resized = Allocate(size);
        Bytes(block)[..Math.Min(oldSize, size)].CopyTo(Bytes(resized));
        Free(block);
        return resized;
    }

    public static bool Free(nint block)
    {
        var isLive = Sizes.TryRemove(block, out _);
        if (isLive)
        {
            Marshal.FreeHGlobal(block);
        }

        return isLive;
    }
}

using System.Runtime.CompilerServices;

namespace LayoutWeaver.Forms.Win32;

/// <summary>SCROLLBARINFO.</summary>
internal record struct ScrollBarInfo(int Size, Rect Bounds, int Arrow, int ThumbStart, int ThumbEnd, int Reserved = 0)
{
    /// <summary>The state of the whole bar, and then of each of its five parts.</summary>
    public PartStates States;

    [InlineArray(6)]
    public struct PartStates
    {
        private AccessibleStates first;
    }
}

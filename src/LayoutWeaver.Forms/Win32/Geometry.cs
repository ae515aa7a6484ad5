namespace LayoutWeaver.Forms.Win32;

/// <summary>Arithmetic on rectangles that leaves its operands alone.</summary>
internal static class Geometry
{
    extension(Rectangle bounds)
    {
        public Rectangle Inset(Padding by) => bounds.Inset(by.Left, by.Top, by.Right, by.Bottom);

        /// <summary>A rectangle of the given size in the middle of this one.</summary>
        public Rectangle Centered(int width, int height) =>
            new(bounds.X + ((bounds.Width - width) / 2), bounds.Y + ((bounds.Height - height) / 2), width, height);

        /// <summary>The same rectangle as seen from the right edge of a container.</summary>
        public Rectangle Mirrored(int containerWidth) => bounds with { X = containerWidth - bounds.Right };

        /// <summary>Swaps the axes, so that code written for one orientation serves the other.</summary>
        public Rectangle Transposed() => new(bounds.Y, bounds.X, bounds.Height, bounds.Width);
    }
}

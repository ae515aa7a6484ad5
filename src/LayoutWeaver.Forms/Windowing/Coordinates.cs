namespace LayoutWeaver.Forms.Windowing;

/// <summary>Converts between client and screen coordinates. Where a window is null, it stands for the screen.</summary>
internal static class Coordinates
{
    extension(Window window)
    {
        /// <summary>The bounds, measured from the left of the parent's client area even if that is mirrored.</summary>
        public Rectangle VisualBounds => window.Parent is { IsMirrored: true } parent
            ? window.Bounds.Mirrored(parent.ClientArea.Width)
            : window.Bounds;

        public Rectangle ScreenBounds => window.VisualBounds.Moved(window.Parent?.ScreenClientArea.Location ?? default);

        public Rectangle ScreenClientArea => window.ClientArea.Moved(window.ScreenBounds.Location);
    }

    public static Point ToScreen(Window? window, Point point) => window?.ScreenClientArea is { } client
        ? new Point(window.IsMirrored ? client.Right - point.X : client.X + point.X, client.Y + point.Y)
        : point;

    public static Point FromScreen(Window? window, Point point) => window?.ScreenClientArea is { } client
        ? new Point(window.IsMirrored ? client.Right - point.X : point.X - client.X, point.Y - client.Y)
        : point;

    public static void Map(Window? from, Window? to, Span<Point> points)
    {
        foreach (ref var point in points)
        {
            point = FromScreen(to, ToScreen(from, point));
        }

        // Two points are a rectangle, whose left must stay left of its right.
        if (points.Length == 2 && (from?.IsMirrored ?? false) != (to?.IsMirrored ?? false))
        {
            (points[0].X, points[1].X) = (points[1].X, points[0].X);
        }
    }
}

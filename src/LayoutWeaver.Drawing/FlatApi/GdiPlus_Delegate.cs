using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Pens;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.FlatApi;

/// <summary>
/// Stands in for gdiplus.dll. Each public method is one function of the flat API, under its native name and signature,
/// so that it binds to the declarations of any version of System.Drawing.Common.
/// </summary>
internal static unsafe partial class GdiPlus_Delegate
{
    internal static HandleTable<GpGraphics> Graphics { get; } = new();

    internal static HandleTable<GpBitmap> Images { get; } = new();

    internal static HandleTable<GpImageAttributes> ImageAttributes { get; } = new();

    internal static HandleTable<GpEffect> Effects { get; } = new();

    internal static HandleTable<GpBrush> Brushes { get; } = new();

    internal static HandleTable<GpPen> Pens { get; } = new();

    internal static HandleTable<GpCustomLineCap> LineCaps { get; } = new();

    internal static HandleTable<GpPath> Paths { get; } = new();

    internal static HandleTable<GpPathIterator> PathIterators { get; } = new();

    internal static HandleTable<GpRegion> Regions { get; } = new();

    internal static HandleTable<GpMatrix> Matrices { get; } = new();

    /// <summary>There is nothing to start. Callers take a token of zero to mean failure.</summary>
    public static Status GdiplusStartup(nint* token, void* input, void* output) => Run(() => *token = 1);

    /// <summary>Runs the body of an entry point. Any exception but a status reaches the caller as it is.</summary>
    internal static Status Run(Action body)
    {
        try
        {
            body();
            return Status.Ok;
        }
        catch (StatusException failure)
        {
            return failure.Status;
        }
        catch (OutOfMemoryException)
        {
            return Status.OutOfMemory;
        }
    }

    /// <summary>The caller's array, which may be empty but not null.</summary>
    internal static Span<T> Items<T>(T* first, int count)
        where T : unmanaged
    {
        Require.That(first != null && count >= 0);
        return new Span<T>(first, count);
    }

    /// <summary>A Win32 BOOL.</summary>
    internal static int Bool(bool value) => value ? 1 : 0;

    /// <summary>Runs the body of a Win32 function that returns whether it worked.</summary>
    internal static int Succeeds(Action body) => Bool(Run(body) == Status.Ok);

    /// <summary>A Graphics whose device context is not lent out.</summary>
    internal static GpGraphics Idle(nint graphics)
    {
        var found = Graphics[graphics];
        Require.That(found.Loan is null, Status.ObjectBusy);
        return found;
    }

    /// <summary>The path of a file to read.</summary>
    private static string Existing(char* path) => WindowsPath.Resolve(StringOf(path, -1));

    private static void CopyOut<T>(ReadOnlySpan<T> values, T* first, int room)
        where T : unmanaged =>
        Require.That(values.TryCopyTo(Items(first, room)), Status.InsufficientBuffer);

    private static PointF[] Floats(Point* points, int count) =>
        Array.ConvertAll(Items(points, count).ToArray(), point => (PointF)point);

    private static RectangleF[] Floats(Rectangle* rectangles, int count) =>
        Array.ConvertAll(Items(rectangles, count).ToArray(), rectangle => (RectangleF)rectangle);

    private static Matrix3x2 MatrixOrIdentity(nint matrix) => Matrices.Optional(matrix)?.Value ?? Matrix3x2.Identity;

    private static Matrix3x2 DeviceOf(nint graphics) =>
        graphics == 0 ? Matrix3x2.Identity : Idle(graphics).WorldToDevice;
}

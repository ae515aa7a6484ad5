using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipPlayMetafileRecord(nint metafile, int type, int flags, int size, byte* data) =>
        Run(() => Metafiles[metafile].Play(new(type, flags, size == 0 ? default : Items(data, size).ToArray())));

    public static Status GdipEnumerateMetafileDestPoint(
        nint graphics, nint metafile, PointF* to, nint callback, nint data, nint attributes) =>
        Run(() => new Enumeration(graphics, metafile, callback, data, attributes).At(*to));

    public static Status GdipEnumerateMetafileDestPointI(
        nint graphics, nint metafile, Point* to, nint callback, nint data, nint attributes) =>
        Run(() => new Enumeration(graphics, metafile, callback, data, attributes).At(*to));

    public static Status GdipEnumerateMetafileDestRect(
        nint graphics, nint metafile, RectangleF* to, nint callback, nint data, nint attributes) =>
        Run(() => new Enumeration(graphics, metafile, callback, data, attributes).In(*to));

    public static Status GdipEnumerateMetafileDestRectI(
        nint graphics, nint metafile, Rectangle* to, nint callback, nint data, nint attributes) =>
        Run(() => new Enumeration(graphics, metafile, callback, data, attributes).In(*to));

    public static Status GdipEnumerateMetafileDestPoints(
        nint graphics, nint metafile, PointF* to, int count, nint callback, nint data, nint attributes) =>
        Run(() => new Enumeration(graphics, metafile, callback, data, attributes).On(Items(to, count).ToArray()));

    public static Status GdipEnumerateMetafileDestPointsI(
        nint graphics, nint metafile, Point* to, int count, nint callback, nint data, nint attributes) =>
        Run(() => new Enumeration(graphics, metafile, callback, data, attributes).On(Floats(to, count)));

    public static Status GdipEnumerateMetafileSrcRectDestPoint(
        nint graphics, nint metafile, PointF* to, RectangleF* from, Unit unit, nint callback, nint data,
        nint attributes) =>
        Run(() => new Enumeration(graphics, metafile, callback, data, attributes).Of(*from, unit).At(*to));

    public static Status GdipEnumerateMetafileSrcRectDestPointI(
        nint graphics, nint metafile, Point* to, Rectangle* from, Unit unit, nint callback, nint data,
        nint attributes) =>
        Run(() => new Enumeration(graphics, metafile, callback, data, attributes).Of(*from, unit).At(*to));

    public static Status GdipEnumerateMetafileSrcRectDestRect(
        nint graphics, nint metafile, RectangleF* to, RectangleF* from, Unit unit, nint callback, nint data,
        nint attributes) =>
        Run(() => new Enumeration(graphics, metafile, callback, data, attributes).Of(*from, unit).In(*to));

    public static Status GdipEnumerateMetafileSrcRectDestRectI(
        nint graphics, nint metafile, Rectangle* to, Rectangle* from, Unit unit, nint callback, nint data,
        nint attributes) =>
        Run(() => new Enumeration(graphics, metafile, callback, data, attributes).Of(*from, unit).In(*to));

    public static Status GdipEnumerateMetafileSrcRectDestPoints(
        nint graphics, nint metafile, PointF* to, int count, RectangleF* from, Unit unit, nint callback, nint data,
        nint attributes) => Run(() =>
        new Enumeration(graphics, metafile, callback, data, attributes).Of(*from, unit).On(Items(to, count).ToArray()));

    public static Status GdipEnumerateMetafileSrcRectDestPointsI(
        nint graphics, nint metafile, Point* to, int count, Rectangle* from, Unit unit, nint callback, nint data,
        nint attributes) => Run(() =>
        new Enumeration(graphics, metafile, callback, data, attributes).Of(*from, unit).On(Floats(to, count)));

    /// <summary>The arguments that every way of placing an enumeration has.</summary>
    private sealed record Enumeration(nint Target, nint Metafile, nint Callback, nint Data, nint Attributes)
    {
        private RectangleF From { get; init; } = Metafiles[Metafile].Frame;

        public Enumeration Of(RectangleF part, Unit unit) =>
            this with { From = Metafiles[Metafile].ToPixels(part, unit) };

        public void At(PointF corner) => In(new(corner, Idle(Target).NaturalSize(Metafiles[Metafile], From.Size)));

        public void In(RectangleF area) => On(area.Corners());

        public void On(PointF[] corners)
        {
            Require.That(Callback != 0);
            Metafiles[Metafile].Enumerate(Idle(Target), From, corners, ImageAttributes.Optional(Attributes), Visit);
        }

        /// <summary>Callers edit records in place before they play them, so each gets a copy.</summary>
        private bool Visit(MetafileRecord record)
        {
            fixed (byte* bytes = record.Data.ToArray())
            {
                var visit = (delegate* unmanaged<int, int, int, byte*, nint, int>)Callback;
                return visit(record.Type, record.Flags, record.Data.Length, bytes, Data) != 0;
            }
        }
    }
}

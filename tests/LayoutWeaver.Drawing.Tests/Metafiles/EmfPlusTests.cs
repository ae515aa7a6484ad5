using static LayoutWeaver.Drawing.Tests.Metafiles.Files;

namespace LayoutWeaver.Drawing.Tests.Metafiles;

/// <summary>The forms of EMF+ that GDI+ writes and the recorder does not.</summary>
public class EmfPlusTests
{
    private const int Version = unchecked((int)0xDBC01002), OpaqueRed = unchecked((int)0xFFFF0000);
    private const int Object = 0x4008, Save = 0x4025, Restore = 0x4026;

    [Test]
    public void RectanglesMayBeShortIntegers() => Expect(".RR. ....", Plus(4, 2, FillRect(1, 0, 2, 1)));

    [Test]
    public void PointsMayBeStepsOfOneOrTwoBytes() => Expect(
        ".RR. ....",
        Plus(4, 2, [0x400C, 0x8800, OpaqueRed, 4, .. Words([1, 0, 0x80, 2, 0, 0, 1, 0x7E, 0])]));

    [Test]
    public void TransformsAndClipsAreSavedAndRestored() => Expect(
        "..R. R...",
        Plus(
            4, 2, [Save, 0, 7], [0x402D, 0, F(2), 0], [0x4032, 0x100, 0, 0, F(1), F(1)], FillRect(0, 0, 9, 9),
            [Restore, 0, 7], FillRect(0, 1, 1, 1)));

    [Test]
    public void AContainerMapsOneRectangleToAnother() => Expect(
        "..RR",
        Plus(4, 1, [0x4027, 2, F(2), 0, F(2), F(1), 0, 0, F(10), F(10), 0], FillRect(0, 0, 10, 10), [0x4029, 0, 0]));

    [Test]
    public void ThePageUnitIsThatOfTheRecordedDevice() =>
        Expect("R.", Plus(20, 10, [0x4030, 6, F(1)], FillRect(0, 0, 1, 1)));

    [Test]
    public void AnObjectMayComeInPieces() => Expect(
        "B",
        Plus(
            1, 1, [Object, 0x8105, 12, Version, 0], [Object, 0x8105, 12, unchecked((int)0xFF0000FF)],
            [0x400A, 0x4000, 5, 1, 0, Pair(1, 1)]));

    [Test]
    public void GdiRecordsCountOnlyWhileTheContextIsLent()
    {
        int[] header = PlusComment([0x4001, 1, Version, 1, 254, 254]), lend = PlusComment([0x4004, 0]);

        Expect(".G.", Emf(3, 1, header, Pixel(0), lend, Pixel(1), PlusComment([Save, 0, 0]), Pixel(2)));

        static int[] Pixel(int x) => [15, x, 0, Green];
    }

    [Test]
    public void AnImageMayBeAnotherMetafile() => Expect("R.R.", Nest(Plus(4, 1, FillRect(0, 0, 2, 1)), copies: 2));

    /// <summary>A file, four pixels by one, that shows another of that size several times in a row.</summary>
    internal static byte[] Nest(byte[] inner, int copies) => Plus(
        4,
        1,
        [
            [Object, 0x500, Version, 2, 4, inner.Length, .. Words(inner)],
            .. Enumerable.Range(0, copies).Select(copy =>
                (int[])[0x401A, 0, -1, 2, 0, 0, F(4), F(1), F(4f * copy / copies), 0, F(4f / copies), F(1)]),
        ]);

    private static int[] FillRect(int x, int y, int width, int height) =>
        [0x400A, 0xC000, OpaqueRed, 1, Pair(x, y), Pair(width, height)];
}

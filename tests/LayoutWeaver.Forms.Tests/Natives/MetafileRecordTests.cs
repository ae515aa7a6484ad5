using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Tests.Natives;

public class MetafileRecordTests
{
    private const int EMR_HEADER = 1, EMR_EOF = 14;

    private delegate int Visitor(nint context, nint table, nint record, int handles, nint state);

    [TestCase(true, EMR_EOF)]
    [TestCase(false, EMR_HEADER)]
    public void RecordsAreVisitedUntilTheVisitorStops(bool goesOn, int last)
    {
        var context = CreateEnhMetaFileW(0, 0, 0, 0);
        using (var graphics = Graphics.FromHdc(context))
        {
            graphics.FillRectangle(Brushes.Red, 1, 2, 3, 4);
        }

        var (metafile, types) = (CloseEnhMetaFile(context), new List<int>());
        var isWhole = EnumEnhMetaFile(0, metafile, Visit, 0, 0);
        DeleteEnhMetaFile(metafile);

        Assert.That((isWhole, types[0], types[^1]), Is.EqualTo((goesOn, EMR_HEADER, last)));

        int Visit(nint context, nint table, nint record, int handles, nint state)
        {
            types.Add(Marshal.ReadInt32(record));
            return goesOn ? 1 : 0;
        }
    }

    [DllImport("gdi32.dll")]
    private static extern nint CreateEnhMetaFileW(nint reference, nint path, nint frame, nint description);

    [DllImport("gdi32.dll")]
    private static extern nint CloseEnhMetaFile(nint context);

    [DllImport("gdi32.dll")]
    private static extern bool DeleteEnhMetaFile(nint metafile);

    [DllImport("gdi32.dll")]
    private static extern bool EnumEnhMetaFile(nint context, nint metafile, Visitor visit, nint state, nint area);
}

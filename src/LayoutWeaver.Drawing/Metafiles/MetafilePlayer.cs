using LayoutWeaver.Drawing.Metafiles.Classic;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Metafiles.Plus;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.Metafiles;

/// <summary>Plays one file's records, whichever of the three formats each belongs to.</summary>
internal sealed class MetafilePlayer : IDisposable
{
    private readonly Playback playback;
    private readonly GdiDevice device;
    private readonly EmfPlayer emf;
    private readonly WmfPlayer? wmf;
    private readonly PlusPlayer plus;

    private MetafilePlayer(Playback playback, MetafileHeader header, GraphicsState stage)
    {
        this.playback = playback;
        device = new GdiDevice(playback, stage, header.Dpi);
        (emf, wmf) = (new EmfPlayer(device), header.IsWmf ? new WmfPlayer(device, header.Bounds) : null);
        plus = new PlusPlayer(playback, header, stage, (nested, from, to) => Run(playback, nested, from, to, PlayAll));
    }

    /// <summary>Is given each record in turn, may have the player play it, and returns whether to go on.</summary>
    public delegate bool Visitor(MetafilePlayer player, MetafileRecord record);

    /// <summary>Draws part of a file, in its pixels, on the parallelogram with these three corners.</summary>
    public static void Draw(
        GpGraphics graphics,
        MetafileData file,
        RectangleF from,
        PointF[] to,
        GpImageAttributes? attributes,
        Visitor? visit = null)
    {
        var playback = new Playback(graphics, attributes, file.Bytes.Length);
        Run(playback, file, from, to, visit ?? PlayAll);
        playback.ThrowIfIncomplete();
    }

    /// <summary>Leaves the Graphics in the state that it had.</summary>
    public void Play(MetafileRecord record)
    {
        var (outer, reader) = (playback.Graphics.State, new RecordReader(record.Data));
        playback.Spend(record);
        try
        {
            var isBuilt =
                record.IsWmf ? wmf?.Play((WmfRecordType)(record.Type - MetafileRecord.WmfBase), reader) == true
                : record.IsPlus ? plus.Play((PlusRecordType)record.Type, record.Flags, reader)
                : emf.Play((EmfRecordType)record.Type, reader);
            if (!isBuilt)
            {
                playback.Report(record.Name);
            }
        }
        catch (StatusException failure) when (failure.Status is Status.InvalidParameter or Status.GenericError)
        {
            // Files hold calls that failed when they were recorded, such as an arc with no width. They fail again.
            playback.Forgive(failure.Status);
        }
        finally
        {
            playback.Graphics.State = outer;
        }
    }

    public void Dispose() => plus.Dispose();

    private static bool PlayAll(MetafilePlayer player, MetafileRecord record)
    {
        player.Play(record);
        return true;
    }

    private static void Run(Playback playback, MetafileData file, RectangleF from, PointF[] to, Visitor visit) =>
        playback.Nest(() =>
        {
            if (playback.Stage(from, to) is { } stage)
            {
                using var player = new MetafilePlayer(playback, file.Header, stage);
                if (file.Records().All(record => visit(player, record)))
                {
                    player.device.Finish();
                }
            }
        });
}

using System.Runtime.CompilerServices;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Machine;

/// <summary>A clipboard. Each thread has its own, as it has its own desktop.</summary>
internal sealed class ThreadClipboard
{
    private static readonly ConditionalWeakTable<Thread, ThreadClipboard> ByThread = [];

    private IDataObject content = new DataObject();
    private bool isCopy;

    public static ThreadClipboard Current => ByThread.GetOrCreateValue(Thread.CurrentThread);

    /// <summary>A reader may dispose of a picture or a stream, so each gets its own.</summary>
    public IDataObject Content => isCopy ? Copy(content) : content;

    public int Sequence { get; private set; }

    public HashSet<Window> Listeners { get; } = [];

    /// <summary>The first of the older kind of listener, which tell each other.</summary>
    public Window? Viewer { get; set; }

    /// <summary>Between OpenClipboard and CloseClipboard, the window that was named, which may be zero.</summary>
    public nint? Opener { get; set; }

    /// <summary>The memory that the Win32 functions have taken or given out, by format.</summary>
    public Dictionary<int, nint> Blocks { get; } = [];

    /// <summary>
    /// Programs start a thread for the sole purpose of reaching the clipboard from the right apartment.
    /// </summary>
    public void ShareWith(Thread thread) => ByThread.AddOrUpdate(thread, this);

    /// <summary>
    /// A copy is taken at once, with every format that Windows would derive. Otherwise it stays live.
    /// </summary>
    public void Set(IDataObject data, bool isCopy)
    {
        (content, this.isCopy) = (isCopy ? Copy(data) : data, isCopy);
        Blocks.Values.ToList().ForEach(block => GlobalMemory.Free(block));
        Blocks.Clear();
        Announce();
    }

    public void Add(string format, object value)
    {
        var wider = Copy(content);
        wider.SetData(format, value);
        (content, isCopy) = (Copy(wider), true);
        Announce();
    }

    private static DataObject Copy(IDataObject data)
    {
        var copy = new DataObject();
        foreach (var format in data.GetFormats(autoConvert: true))
        {
            copy.SetData(format, data.GetData(format, autoConvert: true) switch
            {
                Image image => image.Clone(),
                Array array => array.Clone(),
                Stream { CanSeek: true } stream => Copy(stream),
                var other => other,
            });
        }

        return copy;
    }

    private static MemoryStream Copy(Stream stream)
    {
        var copy = new MemoryStream();
        stream.Position = 0;
        stream.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }

    private void Announce()
    {
        Sequence++;
        Listeners.RemoveWhere(window => !window.IsAlive);
        Listeners.ToList().ForEach(window => window.Post(WM_CLIPBOARDUPDATE));
        Viewer?.Post(WM_DRAWCLIPBOARD);
    }
}

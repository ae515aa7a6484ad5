using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Metafiles.Records;

namespace LayoutWeaver.Drawing.Metafiles;

/// <summary>What an HENHMETAFILE or an HMETAFILE stands for.</summary>
internal sealed class GdiMetafile(MetafileData data) : GdiObject
{
    public MetafileData Data => data;

    /// <summary>The file behind a handle, if that is live and of the right one of the two kinds.</summary>
    public static MetafileData? Find(nint handle, bool isWmf) =>
        Find(handle) is GdiMetafile found && found.Data.Header.IsWmf == isWmf ? found.Data : null;
}

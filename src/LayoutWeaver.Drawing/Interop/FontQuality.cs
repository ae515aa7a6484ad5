namespace LayoutWeaver.Drawing.Interop;

/// <summary>The qualities of a LOGFONT.</summary>
internal enum FontQuality : byte
{
    DRAFT_QUALITY = 1,
    PROOF_QUALITY = 2,
    NONANTIALIASED_QUALITY = 3,
}

namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class PROGRESS.</summary>
internal enum ProgressPart
{
    PP_BAR = 1,
    PP_BARVERT = 2,
    PP_CHUNK = 3,
    PP_CHUNKVERT = 4,
    PP_FILL = 5,
    PP_FILLVERT = 6,
}

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>A file of several frames, which stays encoded until one is selected.</summary>
internal sealed record Animation(int FrameCount, Func<int, PixelStore> Decode);

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>The pages of a file, or the moments of an animation. They stay encoded until one is selected.</summary>
internal sealed record Frames(int Count, bool AreAnimated, Func<int, GpBitmap> Decode);

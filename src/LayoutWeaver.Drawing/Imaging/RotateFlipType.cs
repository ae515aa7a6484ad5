namespace LayoutWeaver.Drawing.Imaging;

internal enum RotateFlipType
{
    None = 0,
    Rotate90 = 1,
    Rotate180 = 2,
    Rotate270 = 3,
    FlipX = 4,
    FlipY = 6,
}

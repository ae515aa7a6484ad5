namespace LayoutWeaver.Forms.Tests.Natives;

/// <summary>Gives each test the device context of a white picture.</summary>
public abstract class ContextTest : FormTest
{
    protected const int RedRef = 0x0000FF, BlueRef = 0xFF0000;

    protected Bitmap Draw(Action<nint> draw)
    {
        var picture = Own(new Bitmap(64, 32));
        using var graphics = Graphics.FromImage(picture);
        graphics.Clear(Color.White);
        draw(graphics.GetHdc());
        graphics.ReleaseHdc();
        return picture;
    }
}

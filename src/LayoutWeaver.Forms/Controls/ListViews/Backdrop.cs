using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;
using SkiaSharp;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>The picture behind the items of a list view.</summary>
internal sealed class Backdrop(Window window)
{
    private const int Percent = 100;

    private SKBitmap? picture;
    private BackdropInfo placing;

    public void Paint(DeviceContext context)
    {
        if (picture is null)
        {
            return;
        }

        var (client, size) = (window.ClientArea.Size, new Size(picture.Width, picture.Height));
        if (placing.Flags.HasFlag(LVBKIF_STYLE_TILE))
        {
            using var tiles = picture.ToShader(SKShaderTileMode.Repeat, SKShaderTileMode.Repeat);
            context.Draw(Color.Black, (canvas, paint) =>
            {
                paint.Shader = tiles;
                canvas.DrawPaint(paint);
            });
            return;
        }

        var slack = client - size;
        var corner = placing.Flags.HasFlag(LVBKIF_TYPE_WATERMARK)
            ? (Point)slack
            : new Point(slack.Width * placing.PercentAcross / Percent, slack.Height * placing.PercentDown / Percent);
        context.Picture(picture, new Rectangle(corner, size));
    }

    public nint? Answer(WindowMessage message)
    {
        if (message.Id is not ((MessageId)LVM_SETBKIMAGEW or WM_NCDESTROY))
        {
            return null;
        }

        picture?.Dispose();
        placing = message.Id == WM_NCDESTROY ? default : message.Data<BackdropInfo>();

        // Windows Forms hands its picture over in a temporary file. Of all URLs, only such a path is read.
        picture = placing.Flags.HasFlag(LVBKIF_SOURCE_URL) && File.Exists(Memory.ReadText(placing.Path))
            ? SKBitmap.Decode(Memory.ReadText(placing.Path))
            : (GdiObject.Find(placing.Bitmap) as GdiBitmap)?.Pixels.Copy();
        window.Invalidate();
        return WindowMessage.Flag(picture is not null);
    }
}

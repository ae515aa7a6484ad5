using System.Drawing.Drawing2D;
using System.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Tests.Metafiles;

/// <summary>Drawings, 60 pixels square, that between them use every kind of object that a metafile can hold.</summary>
internal static class Scenes
{
    public static readonly Size Size = new(60, 60);

    private static readonly Rectangle Box = new(5, 5, 50, 50);

    public static Dictionary<string, Action<Graphics>> All { get; } = new()
    {
        ["shapes"] = g =>
        {
            g.Clear(Color.Ivory);
            g.FillEllipse(Ink.Red, 5, 5, 30, 20);
            g.DrawRectangle(Ink.Line, Box);
            g.SmoothingMode = SmoothingMode.AntiAlias;
            g.FillPie(new SolidBrush(Color.FromArgb(128, Color.Blue)), Box, 10, 200);
        },
        ["pens"] = g =>
        {
            g.DrawLine(new Pen(Color.Red, 4) { DashPattern = [2, 1], DashOffset = 1 }, 5, 5, 55, 5);
            g.DrawLine(new Pen(Color.Blue, 3) { CustomEndCap = new AdjustableArrowCap(3, 3) }, 5, 18, 55, 18);
            g.DrawLine(
                new Pen(Color.Green, 9) { CompoundArray = [0, .3f, .6f, 1], EndCap = LineCap.Round }, 5, 32, 50, 32);
            using var head = new GraphicsPath();
            head.AddEllipse(-1, -1, 2, 2);
            g.DrawBezier(new Pen(Color.Black, 4) { CustomStartCap = new(head, null) }, 8, 50, 20, 40, 40, 60, 55, 50);
        },
        ["gradients"] = g =>
        {
            using var linear = new LinearGradientBrush(Box, Color.Red, Color.Blue, 30);
            linear.SetBlendTriangularShape(0.25f);
            g.FillRectangle(linear, Box);
            using var radial =
                new PathGradientBrush([new Point(10, 10), new(50, 20), new(30, 50)]) { SurroundColors = [Color.Lime] };
            radial.SetBlendTriangularShape(0.25f);
            g.FillRectangle(radial, Box);
        },
        ["patterns"] = g =>
        {
            g.FillRectangle(new HatchBrush(HatchStyle.Cross, Color.Red, Color.White), 0, 0, 30, 60);
            g.FillRectangle(new TextureBrush(Picture.Parse("RG B#"), WrapMode.TileFlipX), 30, 0, 30, 60);
        },
        ["clips"] = g =>
        {
            g.SetClip(Box);
            g.ExcludeClip(new Rectangle(20, 20, 10, 10));
            var container =
                g.BeginContainer(new Rectangle(10, 10, 60, 30), new Rectangle(0, 0, 1, 1), GraphicsUnit.Pixel);
            g.FillRectangle(Ink.Red, 0, 0, 1, 1);
            g.EndContainer(container);
            g.ResetClip();
            g.PageUnit = GraphicsUnit.Inch;
            g.FillRectangle(Ink.Black, 0, 0.5f, 0.25f, 0.25f);
        },
        ["images"] = g =>
        {
            using var attributes = new ImageAttributes();
            attributes.SetColorKey(Color.Red, Color.Red);
            g.DrawImage(Picture.Noise(20, 20).Clone(new Rectangle(0, 0, 20, 20), PixelFormat.Format24bppRgb), 3, 4);
            using var quarters = new Bitmap(Picture.Parse("RG B#"), 20, 20);
            g.DrawImage(quarters, new(30, 30, 15, 20), 5, 0, 15, 20, GraphicsUnit.Pixel, attributes);
        },
        ["text"] = g =>
        {
            using var font = new Font(FontFamily.GenericSansSerif, 9, FontStyle.Underline);
            g.DrawString("Two words", font, Ink.Black, Box, new StringFormat { Alignment = StringAlignment.Far });
            g.RotateTransform(10);
            g.DrawString("Tilt", font, Ink.Red, 12, 38, StringFormat.GenericTypographic);
        },
    };
}

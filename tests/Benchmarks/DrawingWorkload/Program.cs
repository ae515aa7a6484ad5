using System.Diagnostics;
using System.Drawing;
using System.Drawing.Imaging;
using System.Globalization;
using DrawingWorkload;

// Does the named job several times, and prints the seconds of the best round.
var round = args switch
{
    ["Shapes"] => Drawing(Scenes.Shapes),
    ["Text"] => Drawing(Scenes.Text),
    ["Resizing"] => Drawing(Scenes.Resizing),
    ["Saving a photograph as JPEG"] => Saving(Pictures.Photograph(), ImageFormat.Jpeg),
    ["Saving a chart as JPEG"] => Saving(Pictures.Chart(), ImageFormat.Jpeg),
    ["Saving a photograph as GIF"] => Saving(Pictures.Photograph(), ImageFormat.Gif),
    ["Saving a chart as GIF"] => Saving(Pictures.Chart(), ImageFormat.Gif),
    _ => throw new ArgumentException("Name a row of the table in docs/performance.md."),
};

Console.WriteLine(Enumerable.Range(0, 8).Min(_ => round()).ToString(CultureInfo.InvariantCulture));

static Func<double> Drawing(Action<Graphics> scene) => () =>
{
    var start = Stopwatch.GetTimestamp();
    using var page = new Bitmap(Scenes.Size, Scenes.Size);
    using (var graphics = Graphics.FromImage(page))
    {
        graphics.Clear(Color.White);
        scene(graphics);
    }

    var isDrawn =
        Enumerable.Range(0, Scenes.Size).Any(each => page.GetPixel(each, each).ToArgb() != Color.White.ToArgb());
    return isDrawn
        ? Stopwatch.GetElapsedTime(start).TotalSeconds
        : throw new InvalidOperationException("Nothing was drawn.");
};

static Func<double> Saving(Bitmap picture, ImageFormat format) => () =>
{
    var start = Stopwatch.GetTimestamp();
    using var file = new MemoryStream();
    picture.Save(file, format);
    return file.Length > 0
        ? Stopwatch.GetElapsedTime(start).TotalSeconds
        : throw new InvalidOperationException("Nothing was saved.");
};

using System.Runtime.InteropServices;
using Kiosk;
using LayoutWeaver.Forms;

Headless.Dpi = 96;
using var flag = new Flag();
using var picture = Headless.Render(flag);
Console.WriteLine($"Render {picture.Size} at {Headless.Dpi}, {Headless.FindPlaceholders(flag).Count} placeholders");

var tolerance = new SnapshotTolerance { Channel = 0, PixelShare = 0 };
Snapshot.Match(flag, "flag.png");
Snapshot.MatchImage(picture, "flag.png", tolerance);
try
{
    picture.SetPixel(0, 0, Color.White);
    Snapshot.MatchImage(picture, "flag.png", tolerance);
}
catch (SnapshotException)
{
    Console.WriteLine($"Snapshot differs by more than {tolerance.Channel} in more than {tolerance.PixelShare}");
}

using var form = new Form { Controls = { new TextBox { Top = 40 }, new Button() } };
var (box, button, clicks) = (form.Controls[0], form.Controls[1], 0);
button.Click += (_, _) => clicks++;
form.Show();
Headless.Click(button);
Headless.Click(button, new Point(5, 5));
Headless.Type(box, "abc");
Headless.Press(box, Keys.Back);
Console.WriteLine($"Input {clicks} {box.Text}");

using (var dialogs = Dialogs.Answer(DialogResult.Yes))
{
    dialogs.Timeout = dialogs.Timeout + TimeSpan.FromMinutes(1);
    MessageBox.Show("Pay?", "Kiosk", MessageBoxButtons.YesNo);
    var shown = dialogs.Shown.Single();
    Console.WriteLine($"Dialog {shown.Title} {shown.Text} {shown.Result} {shown.ToString().Contains("Pay?")}");
}

using (Dialogs.Answer(dialog => dialog.CommonDialog is not null && dialog.Form is null ? DialogResult.OK : 0))
{
    Console.WriteLine($"Common dialog {new ColorDialog().ShowDialog()}");
}

var brush = Native.CreateSolidBrush(0xFF);
Console.WriteLine($"Imports {Native.GetSystemMetrics(0)} {brush != 0} {Native.DeleteObject(brush)} {Native.IsAppThemed()}");

static class Native
{
    [DllImport("user32")] public static extern int GetSystemMetrics(int index);
    [DllImport("gdi32")] public static extern nint CreateSolidBrush(uint color);
    [DllImport("gdi32")] public static extern bool DeleteObject(nint handle);
    [DllImport("uxtheme")] public static extern bool IsAppThemed();
}

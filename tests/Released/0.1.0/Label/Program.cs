using System.Drawing;

using var label = new Bitmap(8, 4);
using var graphics = Graphics.FromImage(label);
graphics.FillRectangle(Brushes.Red, 0, 0, 4, 4);
Console.WriteLine($"{label.GetPixel(3, 3).Name} {label.GetPixel(4, 3).Name}");

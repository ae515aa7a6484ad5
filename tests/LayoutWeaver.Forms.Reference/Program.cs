using LayoutWeaver.Forms.Reference;
using LayoutWeaver.Forms.Reference.Behaviours;

if (args is not [var folder])
{
    Console.Error.WriteLine("Give the folder in which to write bounds-<dpi>.txt and behaviour.txt.");
    return 2;
}

Application.SetHighDpiMode(HighDpiMode.SystemAware);
Application.EnableVisualStyles();
Application.SetUnhandledExceptionMode(UnhandledExceptionMode.ThrowException);
using var probe = new Control();
Write($"bounds-{probe.DeviceDpi}.txt", Recorder.Names.SelectMany(Recorder.Record));
if (probe.DeviceDpi == 96)
{
    Write("behaviour.txt", Journal.Names.SelectMany(Journal.Record));
}

return 0;

void Write(string name, IEnumerable<string> lines) =>
    File.WriteAllText(Path.Combine(folder, name), string.Join('\n', lines) + '\n');

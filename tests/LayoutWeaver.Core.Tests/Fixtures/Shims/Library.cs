using System.IO;

namespace Acme;

public interface ISensor { int Read(int channel); }

public class Sensor : ISensor
{
    public virtual int Read(int channel) => channel;
    public string Name { get; set; } = "real";
    public int this[string key] => 1;
    public event Action Alarm { add => Log.Write("added"); remove { } }
    public bool TryRead(string name, out int value) { value = 1; return true; }
    public void Adjust(ref int value, in int step) => value += step;
    public async Task<int> ReadAsync(int channel) { await Task.Yield(); return channel; }
    public async Task FlushAsync() { await Task.Yield(); throw new IOException("real"); }
    public ValueTask<string> NameAsync() => new("real");
    public T Echo<T>(T value) => value;
    public int Echo(int value) => value;
    public ref int Slot() => ref cells[0];
    public long Scale(long factor, int? offset, object tag) => factor;
    int[] cells = [1];
}

public class Probe : Sensor { }

public sealed class Thermometer : Sensor { public override int Read(int channel) => 100 + base.Read(channel); }

public class Remote : ISensor { int ISensor.Read(int channel) => -1; }

public abstract class Shape { public abstract int Area(); }

class Square : Shape { public override int Area() => 4; }

public sealed class Gateway
{
    public static readonly Gateway Instance = new("live");
    public Gateway(string address) => Address = address == "fail" ? throw new IOException("real") : address;
    public string Address { get; }
    public bool Charge(decimal amount) => throw new IOException("real");
}

public class Cache<T>
{
    public T Get(string key) => default;
    public static string Kind() => "real";
}

public struct Counter
{
    public int Count;
    public int Next() => ++Count;
    public override string ToString() => "real";
    public static Counter operator +(Counter left, Counter right) => new() { Count = left.Count + right.Count };
}

public static class Log
{
    public static List<string> Lines = [];
    public static void Write(string text) => Lines.Add(text);
    public static string Format(string pattern, params object[] values) => "real";
}

public static class Text
{
    public static string Shout(this string text) => text.ToUpperInvariant();
    public static int Count(ReadOnlySpan<char> text) => text.Length;
    public static int Fill(Span<byte> buffer, out int rest) => rest = 0;
    public static int Sum(ref int left, ref int right, out int sum) => sum = left + right;
    public static int Factorial(int n) => n == 0 ? 1 : n * Factorial(n - 1);
    [DllImport("absent")] public static extern int Poll(string name, out int state);
}

/// <summary>Code under test, which uses the above and the framework in every way that a compiler has.</summary>
public static class Uses
{
    public static Shape Shape() => new Square();
    public static int Through(ISensor sensor) => sensor.Read(3);
    public static string Connect(string address) => new Gateway(address).Address;
    public static int Year() => DateTime.Now.Year;
    public static int YearInLambda() => new Func<int>(() => DateTime.Now.Year)();
    public static async Task<int> YearLater() { await Task.Yield(); return DateTime.Now.Year; }
    public static Guid Id() => new Func<Guid>(Guid.NewGuid)();
    public static string Read(string path) => File.ReadAllText(path);
    public static bool Exists(FileSystemInfo entry) => entry.Exists;
    public static int Roll() => new Random().Next(1, 7);
    public static bool Parses(string text, out int value) => int.TryParse(text, out value);
    public static string Show(Guid id) => id.ToString();
    public static int Add<T>(List<T> list, T item) { list.Add(item); return list.Count; }
    public static int Receive(Stream stream) { Span<byte> buffer = stackalloc byte[2]; return stream.Read(buffer) + buffer[1]; }
}

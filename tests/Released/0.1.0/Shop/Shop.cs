using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Shop
{
    public sealed class Till
    {
        private int secret = 7;

        public int Total(int price) => price + secret;
    }

    public static class Drawer
    {
        [DllImport("drawer")] public static extern int Open(int force);
        [DllImport("drawer")] public static extern int Count();
    }

    public delegate int Progress(int page);

    public static class Devices
    {
        [DllImport("libprinter.so.1", EntryPoint = "print")] public static extern int Print(string text);
        [DllImport("printer")] public static extern void Name(StringBuilder name, int size);
        [DllImport("printer")] public static extern int Sum(int[] values, int count);
        [DllImport("printer")] public static extern int Report(Progress progress);
        [DllImport("printer")] public static extern int Use(SafeFileHandle handle);
        [DllImport("printer", SetLastError = true)] public static extern bool Jam();
        [DllImport("printer", PreserveSig = false)] public static extern int Pages();
        [DllImport("printer")] public static extern void Cut();
        [DllImport("beeper")] public static extern int Beep();
    }

    public class Scale
    {
        public int Weigh() => 100;
        public bool TryTare(out int grams) => throw new PlatformNotSupportedException();
        public Task<int> Settle() => throw new PlatformNotSupportedException();
        public void Reset() => throw new PlatformNotSupportedException();
        public string Unit() => "oz";
        public string Maker() => "Acme";
    }

    public class Receipt
    {
        public int Year => DateTime.Now.Year;
        public Uri Link => new("https://example.org");
    }

    public static class Driver
    {
        public static string State;

        static Driver() => State = "loaded";
    }

    public static class Modem
    {
        public static string State = "dialled";
    }

    public class Scanner { public string Scan() => "laser"; }
    public class FakeScanner { public string Scan() => "fake"; }
    public class Display { public string Show() => "tube"; }
    public class OldTax { public int Rate => 10; }
    public class NewTax { public int Rate => 20; }
    public class Telemetry { }

    public class Lane
    {
        public string Scan() => new Scanner().Scan();
        public string Show() => new Display().Show();
        public int Rate() => new OldTax().Rate;
    }
}

namespace Attic
{
    public class Unused { }
    public class Fault : Exception { }
}

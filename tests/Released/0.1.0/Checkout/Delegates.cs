using System.Runtime.InteropServices;
using LayoutWeaver;

class Clerk
{
    public string Greet() => "next";
}

static class Manners
{
    [LayoutDelegate] static string Greet(Clerk self) => Greet_Original(self) + ", please";

    [Original] static extern string Greet_Original(Clerk self);
}

namespace Shop
{
    public class Display
    {
        public string Show() => "flat, not " + new OldDisplay().Show();
    }

    static class Till_Delegate
    {
        internal static int Total(Till self, int price) => self.Total_Original(price) + self.secret;
    }

    static class Drawer_Delegate
    {
        internal static int Open(int force) => force + 1;
    }

    static unsafe class Printer_Delegate
    {
        static int print(byte* text) => Marshal.PtrToStringUTF8((nint)text).Length;

        static void Name(byte* name, int size) => "lp\0"u8.CopyTo(new Span<byte>(name, size));

        static int Sum(int* values, int count) => values[0] + values[count - 1];

        static int Report(delegate* unmanaged<int, int> progress) => progress(4);

        static int Use(nint handle) => (int)handle;

        static int Jam()
        {
            Marshal.SetLastSystemError(28);
            return 0;
        }

        static int Pages(int* pages)
        {
            *pages = 12;
            return 0;
        }
    }

    static class FixedTime
    {
        internal static DateTime get_Now() => new(1999, 1, 1);
    }
}

namespace LayoutWeaver.Core.Tests.Delegates;

/// <summary>Binding by library: one import, one delegate declared differently, and what crosses between them.</summary>
internal sealed class NativeLibraryTests(Place place) : PlaceTests(place)
{
    private const string Types = """
        public struct Handle { public nint Value; }
        public struct Vector { public float X, Y; }
        public unsafe struct Buffer4 { public fixed byte Bytes[4]; }
        public struct Flag { public sbyte Value; }
        public enum Status : uint { Ok, Busy }
        public delegate int Callback(int value);
        [StructLayout(LayoutKind.Sequential)] public class Box { public int Value; }
        [StructLayout(LayoutKind.Sequential, CharSet = CharSet.Unicode)]
        public struct Named { public bool On; [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 8)] public string Name; }
        public sealed class Window : SafeHandle
        {
            public Window() : base(0, true) { }
            public Window(nint value) : this() => SetHandle(value);
            public override bool IsInvalid => handle == 0;
            protected override bool ReleaseHandle() => true;
        }
        """;

    private const string Mirrors = "public struct Pair { public float A, B; } public struct Nested { "
        + "public Pair Inner; } public struct Bytes { public byte A, B, C, D; }";

    private const string Rule = "<DelegateNatives Library='acme' To='Fake' />";

    // Each: the import, its delegate, a call, and the result. The imports are numbered, and woven together.
    private static readonly (string Import, string Delegate, string Call, string Result)[] Cases =
    [
        ("extern int F(int a, int b)", "int F(int a, int b) => a + b", "return F(1, 2);", "3"),
        ("extern Status F(Status s)", "int F(int s) => s + 1", "return F(Status.Ok);", "Busy"),
        ("extern sbyte F(sbyte s)", "byte F(byte s) => (byte)(s > 200 ? 254 : 0)", "return F(-1) < 0;", "True"),
        ("extern Handle F(Handle h)", "byte* F(void* h) => (byte*)h + 1", "return F(new() { Value = 4 }).Value;", "5"),
        ("extern void F(out Handle h)", "void F(nint* h) => *h = 7", "F(out var h); return h.Value;", "7"),
        ("extern void F(int* p)", "void F(ref int p) => p *= 2", "var n = 4; F(&n); return n;", "8"),
        ("extern void F(ref Vector v)", "void F(ref Pair v) => v.B = 3", "var v = new Vector(); F(ref v); return v.Y;",
            "3"),
        ("extern void F(nint p)", "void F(out int p) => p = 9", "int n; F((nint)(&n)); return n;", "9"),
        ("extern Vector F(Vector v)", "Nested F(Pair v) => new() { Inner = new() { A = v.B, B = v.A } }",
            "return F(new() { X = 1, Y = 2 }).X;", "2"),
        ("extern int F(Buffer4 b)", "int F(Bytes b) => b.C", "var b = new Buffer4(); b.Bytes[2] = 6; return F(b);",
            "6"),
        ("extern float F(System.Drawing.PointF p)", "float F(Pair p) => p.B", "return F(new(1, 5));", "5"),
        ("extern nint F(HandleRef h)", "nint F(nint h) => h", "return F(new(new(), 12));", "12"),
        ("extern nint F(nint h)", "nint F(HandleRef h) => h.Handle", "return F(13);", "13"),
        ("extern nint F(Window w)", "nint F(nint w) => w", "return F(new(14));", "14"),
        ("extern nint F(nint w)", "nint F(SafeHandle w) => w.DangerousGetHandle()", "return F(15);", "15"),
        ("extern Window F()", "nint F() => 16", "return F().DangerousGetHandle();", "16"),
        ("extern void F(out Window w)", "void F(out nint w) => w = 17", "F(out var w); return w.DangerousGetHandle();",
            "17"),
        ("extern bool F(bool b)", "int F(int b) => b * 256", "return F(true) == true;", "True"),
        ("extern Flag F(Flag f)", "bool F(bool f) => f", "return F(new() { Value = -1 }).Value;", "1"),
        ("extern void F(ref bool b)", "void F(int* b) => *b = *b == 0 ? 256 : 0", "var b = false; F(ref b); return b;",
            "True"),
        ("extern int F([MarshalAs(UnmanagedType.U1)] bool b)", "int F(byte b) => b", "return F(true);", "1"),
        ("extern string F(string s)", "string F(string s) => s + s", "return F(\"ab\");", "abab"),
        ("extern int F(string s)", "int F(byte* s) => -1; public static int F(string s) => s.Length",
            "return F(\"abc\");", "3"),
        ("extern int F([MarshalAs(UnmanagedType.LPUTF8Str)] string s)",
            "int F(byte* s) => s == null ? -1 : s[0] + s[2]", "return F(\"é\") + \" \" + F(null);", "195 -1"),
        ("extern int F([MarshalAs(UnmanagedType.LPWStr)] string s)", "int F(char* s) => new string(s).Length",
            "return F(\"éé\");", "2"),
        ("extern void F([MarshalAs(UnmanagedType.LPWStr)] StringBuilder s)",
            "void F(char* s) => \"new\\0\".CopyTo(new(s, 4))", "var s = new StringBuilder(8); F(s); return s;", "new"),
        ("extern string F()", "nint F() => Marshal.StringToCoTaskMemAnsi(\"text\")", "return F();", "text"),
        ("extern int F(int[] a)", "int F(int* a) => a == null ? -1 : a[1]++",
            "int[] a = [1, 2]; return F(a) + \" \" + a[1] + \" \" + F(null);", "2 3 -1"),
        ("extern int F(Callback c)", "int F(delegate* unmanaged<int, int> c) => c(5)", "return F(n => n + 1);", "6"),
        ("extern void F(Box b)", "void F(int* b) => ++*b", "var b = new Box(); F(b); return b.Value;", "1"),
        ("extern void F(ref Named n)", "void F(int* n) { n[0] = 1; ((char*)n)[2] = 'X'; }",
            "var n = new Named { Name = \"abc\" }; F(ref n); return n.On + n.Name;", "TrueXbc"),
        ("extern void F()", "int F() => 1", "F(); return 0;", "0"),
        ("extern long F(int h, uint u)", "nint F(nint h, nint u) => h + (u > 0 ? 0 : 100)",
            "return F(-3, uint.MaxValue);", "-3"),
        ("extern int F(long a, nint b)", "nint F(int a, short b) => (nint)(a + b + (1L << 40))",
            "return F(1 + (1L << 33), 2);", "3"),
        ("extern bool F(bool b)", "nint F(nint b) => b * 256", "return F(true);", "True"),
        ("extern nint F(nint b)", "bool F(bool b) => b", "return F(256);", "1"),
        ("extern int F(int id)", "int F(char* name) => (int)name", "return F(32512);", "32512"),
        ("extern Handle F(short h)", "int F(Handle h) => (int)h.Value", "return F(-2).Value;", "-2"),
        ("extern int F(long point)", "int F(System.Drawing.Point p) => p.Y", "return F(7L << 32);", "7"),
        ("extern int F(Buffer4 b)", "int F(uint b) => (int)b", "var b = new Buffer4(); b.Bytes[1] = 1; return F(b);",
            "256"),
        ("extern int F(System.Drawing.Rectangle r)", "int F(int* r) => r[3]", "return F(new(1, 2, 3, 4));", "4"),
        ("extern bool F()", "void F() { _ = 0; }", "return F();", "False"),
        ("extern int F(int a, nint unasked)", "int F(int a) => a", "return F(1, 2);", "1"),
        ("extern int F(long a)", "int F(int a) => 1; public static int F(ulong a) => 2", "return F(0);", "2"),
        ("extern void F([In, Out, MarshalAs(UnmanagedType.AsAny)] object o)", "void F(int* p) => *p += 5",
            "var b = new Box(); int[] a = [1]; F(b); F(a); return b.Value + a[0];", "11"),
        ("extern void F([MarshalAs(UnmanagedType.VBByRefStr)] ref string s)", "void F(byte* s) { s[0]++; s[1] = 0; }",
            "var s = \"abc\"; F(ref s); return s.Replace('\\0', '_');", "b__"),
        ("extern int F(Delegate c)", "int F(delegate* unmanaged<int, int> c) => c(5)",
            "return F(new Callback(n => -n));", "-5"),
        ("partial int F(int n)", "int F(uint n) => (int)n + 1", "return F(1);", "2"),
        ("partial int F([MarshalAs(UnmanagedType.LPWStr)] string s)", "int F(string s) => s.Length",
            "return F(\"four\");", "4"),
        ("partial int F([MarshalAs(UnmanagedType.LPUTF8Str)] string s, Span<int> r)",
            "int F(byte* s, int* r) => s[0] + r[1]", "return F(\"a\", [1, 2]);", "99"),
    ];

    [Test]
    public void ADelegateBindsToWhateverIsPassedTheSameWay()
    {
        var imports = Cases.Select((each, n) =>
            Number($"{Attribute(each.Import)} static {each.Import}; static object Call{n}() {{ {each.Call} }}", n));
        var calls = string.Join(", ", Cases.Select((_, n) => $"$\"{{Call{n}()}}\""));
        var delegates = Cases.Select(
            (each, n) => Number(
                $"public static {each.Delegate}{(each.Delegate.EndsWith("; }", StringComparison.Ordinal) ? "" : ";")}",
                n));

        Weave(
            Library(string.Join('\n', imports), $"return new[] {{ {calls} }};"),
            Rule,
            Fake(string.Join('\n', delegates))).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo(Cases.Select(each => each.Result)));

        static string Number(string code, int n) => code.Replace("PointF(", "PointF (").Replace("F(", $"F{n}(");
        static string Attribute(string import) =>
            import.StartsWith("extern", StringComparison.Ordinal)
                ? "[DllImport(\"acme\")] private"
                : "[LibraryImport(\"acme\")] private";
    }

    [TestCase("int F(int a)", "int F(int a, int b) => 0")]
    [TestCase("int F(int a)", "int F(out int a) => a = 0")]
    [TestCase("int F(int a)", "int F(System.Drawing.Point a) => 0")]
    [TestCase("int F(System.Drawing.Point a)", "int F(int a) => 0")]
    [TestCase("int F(string a)", "int F(int a) => 0")]
    [TestCase("int F(ref int a)", "int F(int a) => 0")]
    [TestCase("int F(int a)", "int F(float a) => 0")]
    [TestCase("int F(Vector a)", "int F(double a) => 0")]
    [TestCase("int F(out int a)", "int F(out long a) => (int)(a = 0)")]
    [TestCase("int F(byte* a)", "int F(string a) => 0")]
    [TestCase("float F()", "void F() { } static int unused")]
    public void WhatIsPassedDifferentlyIsAnErrorEvenWhereStubsAreAllowed(string import, string declaration) =>
        Weave(
            Library($"[DllImport(\"acme\")] static extern {import};"),
            "<DelegateNatives Library='acme' To='Fake' Missing='Stub' />",
            Fake($"public static {declaration};"))
            .FailedWith(DiagnosticCode.MismatchedDelegate);

    [Test]
    public void ImportsAreFoundByEntryPointUnderEverySpellingOfTheLibrary()
    {
        const string Imports = """
            [DllImport("ACME.DLL", EntryPoint = "answer")] static extern int One();
            [DllImport("libacme.so.0", EntryPoint = "answer")] static extern int Two();
            [DllImport("/opt/libacme.1.dylib", CharSet = CharSet.Unicode)] static extern int Wide();
            [DllImport("other", EntryPoint = "answer")] static extern int Foreign();
            static int Local() { return Inner(); [DllImport("acme", EntryPoint = "answer")] static extern int Inner(); }
            """;

        Weave(
            Library(Imports, "return One() + Two() + Wide() + Local();"),
            Rule,
            Fake("public static int answer() => 1; public static int WideW() => 10;")).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo(13));
    }

    [Test]
    public void ImportsThatDifferOnlyInMarshallingEachKeepTheirOwn()
    {
        const string Imports = """
            [DllImport("acme", EntryPoint = "Second")]
                static extern int Narrow([MarshalAs(UnmanagedType.LPUTF8Str)] string s);
            [DllImport("acme", EntryPoint = "Second")]
                static extern int Wide([MarshalAs(UnmanagedType.LPWStr)] string s);
            """;

        Weave(
            Library(Imports, "return (Narrow(\"ab\"), Wide(\"ab\"));"),
            Rule,
            Fake("public static int Second(byte* s) => s[1];")).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo((98, 0)));
    }

    [TestCase("SetLastPInvokeError")]
    [TestCase("SetLastSystemError")]
    public void SetLastErrorKeepsWorking(string setter)
    {
        const string Imports = """
            [DllImport("acme", EntryPoint = "Fail", SetLastError = true)] static extern void Classic(int code);
            [LibraryImport("acme", EntryPoint = "Fail", SetLastError = true)]
                private static partial void Generated(uint code);
            static int Error(Action call) { call(); return Marshal.GetLastWin32Error(); }
            """;
        const string Calls = "return (Error(() => Classic(5)), Error(() => Generated(6)), Error(() => Classic(0)));";

        Weave(
            Library(Imports, Calls),
            Rule,
            Fake($"public static void Fail(int code) {{ if (code != 0) Marshal.{setter}(code); }}")).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo((5, 6, 0)));
    }

    [Test]
    public void AnHResultIsCheckedAndItsResultReturned()
    {
        const string Import = "[DllImport(\"acme\", PreserveSig = false)] public static extern int Half(int n);";
        const string Half = "public static int Half(int n, out int half) { half = n / 2; "
            + "return n % 2 == 0 ? 0 : unchecked((int)0x80070057); }";

        Weave(Library(Import), Rule, Fake(Half)).Succeeded();

        var program = Bench.Load();
        Assert.That(program.Call("Check", "Half", 8), Is.EqualTo(4));
        Assert.That(() => program.Call("Check", "Half", 7), Throws.ArgumentException);
    }

    [Test]
    public void AHandleIsReleasedWhenTheDelegateThrows()
    {
        const string Call =
            "var w = new Window(1); try { F(w); } catch (FormatException) { } w.Dispose(); return w.IsClosed;";

        Weave(
            Library("[DllImport(\"acme\")] static extern void F(Window w);", Call),
            Rule,
            Fake("public static void F(nint w) => throw new FormatException();")).Succeeded();

        Assert.That(Bench.Run(), Is.True);
    }

    [TestCase("DllImport", "extern")]
    [TestCase("LibraryImport", "partial")]
    public void TheOriginalIsStillAWorkingImport(string attribute, string modifier)
    {
        var library = OperatingSystem.IsWindows() ? "msvcrt" : "libc";
        const string Bridge = "public static int atoi(byte* s) => atoi_Original(s) + 1; "
            + "[Original] static extern int atoi_Original(byte* s);";
        var import =
            $"[{attribute}(\"{library}\", EntryPoint = \"atoi\")] private static {modifier} int Parse(in byte s);";

        Weave(
            Library(import, "return Parse(in \"41\"u8[0]);"),
            $"<DelegateNatives Library='{library}' To='Fake' />",
            Fake(Bridge)).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo(42));
    }

    private static string Library(string imports, string run = "return null;") =>
        $"{Types} public static unsafe partial class Check {{ {imports} public static object Run() {{ {run} }} }}";

    private static string Fake(string members) => $"{Mirrors} public static unsafe class Fake {{ {members} }}";
}

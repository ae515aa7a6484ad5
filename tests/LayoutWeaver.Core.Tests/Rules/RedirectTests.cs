namespace LayoutWeaver.Core.Tests.Rules;

internal sealed class RedirectTests(Place place) : PlaceTests(place)
{
    private const string Clock = """
        public static class Clock
        {
            public static DateTime Now => new(2000, 1, 1);
        }
        """;

    private const string NowRule = "<Redirect Type='System.DateTime' Method='get_Now' To='Clock' />";

    // Each: the type and method, the stand-in, a use, and its result.
    private static readonly (string Type, string Method, string StandIn, string Use, string Result)[] Cases =
    [
        ("System.IO.File", "ReadAllText(string)", "string ReadAllText(string path) => path + '!'",
            "System.IO.File.ReadAllText(\"a\")", "a!"),
        ("System.IO.Path", "GetFileName", "string GetFileName(string path) => \"group\"",
            "((Func<string, string>)System.IO.Path.GetFileName)(\"a\")", "group"),
        ("System.Random", "Next(int)", "int Next(Random self, int max) => max + 1",
            "Random.Shared.Next(4) + ((Func<int, int>)Random.Shared.Next)(5)", "11"),
        ("System.Version", ".ctor(int, int)", "Version Constructor(int a, int b) => Version.Parse($\"{b}.{a}\")",
            "new Version(1, 2)", "2.1"),
        ("System.TimeSpan", ".ctor(long)", "TimeSpan Constructor(long ticks) => TimeSpan.FromTicks(ticks * 2)",
            "InPlace() + new TimeSpan(1L).Ticks", "8"),
        ("System.DateOnly", "AddDays", "DateOnly AddDays(ref DateOnly self, int days) => self.AddYears(days)",
            "DateOnly.MinValue.AddDays(2).Year", "3"),
        ("System.Guid", "ToString()", "string ToString(ref Guid self) => \"guid\"", "Guid.Empty.ToString()", "guid"),
        ("System.Collections.Generic.Stack", "Push", "void Push<T>(Stack<T> self, T item) => _ = item",
            "Pushed(1) + Pushed(\"a\")", "0"),
        ("System.Linq.Enumerable", "Count{T}(IEnumerable{TSource})", "int Count<T>(IEnumerable<T> items) => 42",
            "Enumerable.Count([1])", "42"),
        ("System.Collections.IEnumerator", "MoveNext",
            "bool MoveNext(System.Collections.IEnumerator self) => self.MoveNext() && self.MoveNext()",
            "Step(new List<int> { 1, 2 }.GetEnumerator())", "2"),
    ];

    [Test]
    public void CallsNewAndMethodGroupsReachTheStandIn([Values] bool optimize)
    {
        Bench.Optimize = optimize;
        var library = $$"""
            public static class Check
            {
                public static object Run() => new object[] { {{string.Join(", ", Cases.Select(each => each.Use))}}
                    }.Select(each => $"{each}");
                static long InPlace() { var span = new TimeSpan(3L); return span.Ticks; }
                static int Pushed<T>(T item) { var stack = new Stack<T>(); stack.Push(item); return stack.Count; }
                static int Step<T>(T cursor) where T : IEnumerator<int> { cursor.MoveNext(); return cursor.Current; }
            }
            """;
        var rules =
            Cases.Select(each => $"<Redirect Type='{each.Type}' Method='{each.Method}' To='Fakes' In='Check' />");

        Weave(
            library,
            string.Concat(rules),
            $"public static class Fakes {{ {string.Concat(Cases.Select(each => $"public static {each.StandIn};"))} }}")
                .Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo(Cases.Select(each => each.Result)));
    }

    [Test]
    public void InLimitsTheCallersAndCoversTheirLambdas()
    {
        const string Library = """
            class Inside { public static int Year() => Task.Run(async () => { await Task.Yield();
                return DateTime.Now.Year; }).Result; }
            public static class Check { public static object Run() => (Inside.Year(), DateTime.Now.Year > 2000); }
            """;

        Weave(Library, "<Redirect Type='System.DateTime' Method='Now' To='Clock' In='Inside' />", Clock).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo((2000, true)));
    }

    [Test]
    public void UsesInsideTheStandInStay()
    {
        const string Shifted = "public static class Clock { "
            + "public static DateTime get_Now() => new Func<DateTime>(() => DateTime.Now)().AddYears(1000); }";

        Weave("public static class Check { public static object Run() => DateTime.Now.Year; }", NowRule, Shifted)
            .Succeeded();

        Assert.That(Bench.Run(), Is.GreaterThan(3000));
    }

    [Test]
    public void CodeThatMovedToAnOriginalIsRedirectedToo()
    {
        const string Bridge = Clock
            + "static class Check_Delegate { static object Run() => Run_Original(); "
            + "[Original] static extern object Run_Original(); }";

        Weave(
            "public static class Check { public static object Run() => DateTime.Now.Year; }",
            NowRule + "<Delegate Type='Check' Method='Run' />",
            Bridge).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo(2000));
    }

    [Test]
    public void AnInheritedMemberIsRedirectedForThatClassAlone()
    {
        const string Library = """
            public static class Check
            {
                static bool Exists(System.IO.FileSystemInfo entry) => entry.Exists;
                public static object Run() => (
                    new System.IO.FileInfo("absent").Exists,
                    Exists(new System.IO.FileInfo("absent")),
                    new System.IO.DirectoryInfo("absent").Exists);
            }
            """;

        Weave(
            Library,
            "<Redirect Type='System.IO.FileInfo' Method='Exists' To='Disk' />",
            "public static class Disk { public static bool get_Exists(System.IO.FileInfo self) => true; }").Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo((true, true, false)));
    }

    [Test]
    public void ABaseCallStays()
    {
        const string Library = """
            class Dice : Random { public override int Next() => base.Next() * 0 + 1; }
            public static class Check { public static object Run() => new Dice().Next(); }
            """;

        Weave(
            Library,
            "<Redirect Type='System.Random' Method='Next()' To='Fakes' />",
            "public static class Fakes { public static int Next(Random self) => self.Next() + 1; }").Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo(2));
    }

    [TestCase("", DiagnosticCode.MissingDelegate)]
    [TestCase("public static long get_Now() => 0;", DiagnosticCode.MismatchedDelegate)]
    public void AStandInThatIsMissingOrWrongIsABuildError(string member, DiagnosticCode code)
    {
        var outcome =
            Weave("class C { object M() => DateTime.Now; }", NowRule, $"public static class Clock {{ {member} }}");

        Assert.That(outcome.FailedWith(code), Does.Contain("public static System.DateTime get_Now()"));
    }
}

using System.IO;
using Acme;

class Gives(string text) : Attribute { public string Text => text; }

/// <summary>Each method states what it gives.</summary>
public static class Cases
{
    static readonly DateTime Eve = new(1999, 12, 31);

    static string Outcome(Action action)
    {
        try { action(); return "returned"; }
        catch (Exception exception) { return exception.Message; }
    }

    [Gives("(7, 4, 3, 3)")]
    public static object OneInstanceByValue()
    {
        var (sensor, inside) = (new Sensor(), (0, 0, 0));
        using (Shim.For(() => sensor.Read(3)).Returns(7))
        {
            inside = (sensor.Read(3), sensor.Read(4), new Sensor().Read(3));
        }
        return (inside.Item1, inside.Item2, inside.Item3, sensor.Read(3));
    }

    [Gives("(7, 8, 9, 4): 1 2 a; 1  b; 1 2 c; 1 2 d")]
    public static object CallsKeepTheirOrderAndArgumentsWhateverAnswersThem()
    {
        var sensor = new Sensor();
        using var shim = Shim.For(() => sensor.Scale(1, Shim.Any<int?>(), Shim.Any<string>())).Returns(7);
        var first = (sensor.Scale(1, 2, "a"), sensor.Scale(1, null, "b")).Item2;
        var second = shim.Runs(() => 8).Calls.Count == 2 ? sensor.Scale(1, 2, "c") : 0;
        shim.Returns(9);
        var results = (first, second, sensor.Scale(1, 2, "d"), sensor.Scale(3, 2, "e") + sensor.Scale(1, 2, 0));
        return $"{results}: {string.Join("; ", shim.Calls.Where(call => call.Instance == sensor).Select(call => string.Join(" ", call.Arguments)))}";
    }

    [Gives("(4000, 4000)")]
    public static object CallsFromManyThreadsAreAllRecorded()
    {
        using var shim = Shim.For((Sensor any) => any.Scale(Shim.Any<long>(), null, null)).Returns(1);
        System.Threading.Tasks.Parallel.For(0, 4000, index => new Sensor().Scale(index, null, null));
        return (shim.Calls.Count, shim.Calls.Select(call => call.Arguments[0]).Distinct().Count());
    }

    [Gives("(5, 6)")]
    public static object EveryInstanceRunsTheRealMemberWithin()
    {
        using var all = Shim.For((Sensor any) => any.Read(Shim.Any<int>()))
            .Runs((Sensor self, int channel) => self.Read(channel) + 1);
        return (new Sensor().Read(4), new Probe().Read(5));
    }

    [Gives("(2, 1, 0)")]
    public static object TheNewestThatMatchesWins()
    {
        var limit = 10;
        using var older = Shim.For(() => Shim.Any<Sensor>().Read(Shim.Where<int>(channel => channel > 0))).Returns(1);
        using var newer = Shim.For((Sensor any) => any.Read(Shim.Where<int>(channel => channel > limit))).Returns(2);
        return (new Sensor().Read(11), new Sensor().Read(5), new Sensor().Read(0));
    }

    [Gives("(a, 1, True)")]
    public static object ASpyRecordsAndLetsTheRealCodeRun()
    {
        using var spy = Shim.For(() => Log.Write(Shim.Where<string>(text => text != "")));
        Log.Write("a");
        Log.Write("");
        return (spy.Calls[0].Arguments[0], spy.Calls.Count, Log.Lines.Contains("a"));
    }

    [Gives("(False, fake)")]
    public static object DoesNothingAndThrows()
    {
        using var quiet = Shim.For(() => Log.Write("quiet")).DoesNothing();
        using var loud = Shim.For(() => Log.Write($"lo{"ud".Length}")).Throws(new IOException("fake"));
        Log.Write("quiet");
        return (Log.Lines.Contains("quiet"), Outcome(() => Log.Write("lo2")));
    }

    [Gives("(9, 3, 1)")]
    public static object AnOverrideIsShimmedAndNotItsBase()
    {
        using var shim = Shim.For((Thermometer any) => any.Read(3)).Returns(9);
        return (new Thermometer().Read(3), new Sensor().Read(3), shim.Calls.Count);
    }

    [Gives("(103, 1)")]
    public static object AVirtualMemberIsShimmedInItsOverridesOnce()
    {
        using var spy = Shim.For((Sensor any) => any.Read(3));
        return (new Thermometer().Read(3), spy.Calls.Count);
    }

    [Gives("(fake, real)")]
    public static object AnInheritedMemberIsShimmedForTheHeir()
    {
        using var shim = Shim.For((Probe any) => any.Name).Returns("fake");
        return (new Probe().Name, new Sensor().Name);
    }

    [Gives("(8, 9, 9, 2)")]
    public static object InterfacesAndAbstractMembersReachTheirImplementations()
    {
        var sensor = new Sensor();
        using var all = Shim.For((ISensor any) => any.Read(3)).Returns(9);
        using var one = Shim.For(() => sensor.Read(3)).Returns(8);
        using var area = Shim.For((Shape any) => any.Area()).Returns(2);
        return (Uses.Through(sensor), Uses.Through(new Remote()), Uses.Through(new Thermometer()), Uses.Shape().Area());
    }

    [Gives("(real, b, 5, 1)")]
    public static object SettersIndexersAndEvents()
    {
        var (sensor, set) = (new Sensor(), "");
        using var setter = Shim.For(() => sensor.Name = Shim.Any<string>()).Runs((Sensor _, string value) => { set = value; });
        using var indexer = Shim.For(() => sensor["a"]).Returns(5);
        using var adder = Shim.For(() => sensor.Alarm += Shim.Any<Action>()).DoesNothing();
        sensor.Name = "b";
        sensor.Alarm += () => { };
        return (sensor.Name, set, sensor["a"], adder.Calls.Count);
    }

    [Gives("(, live, other)")]
    public static object AConstructorIsSkippedOrReplaced()
    {
        var live = Gateway.Instance;
        using var skipped = Shim.For(() => new Gateway("fail")).DoesNothing();
        using var replaced = Shim.For(() => new Gateway("swap")).Returns(live);
        return (Uses.Connect("fail"), Uses.Connect("swap"), Uses.Connect("other"));
    }

    [Gives("True")]
    public static object ASingletonOfASealedClass()
    {
        using var shim = Shim.For(() => Gateway.Instance.Charge(5m)).Returns(true);
        return Gateway.Instance.Charge(5m);
    }

    [Gives("(a!, B)")]
    public static object AnExtensionMethod()
    {
        using var shim = Shim.For((string any) => any.Shout()).Runs((string text) => text == "a" ? "a!" : text.Shout());
        return ("a".Shout(), "b".Shout());
    }

    [Gives("(fake, 1, 9, 1, String)")]
    public static object OneInstantiationOfAGenericMethod()
    {
        var sensor = new Sensor();
        using var text = Shim.For(() => sensor.Echo(Shim.Any<string>())).Returns("fake");
        using var plain = Shim.For(() => sensor.Echo(1)).Returns(9);
        return (sensor.Echo("a"), sensor.Echo<object>(1), sensor.Echo(1), sensor.Echo<int>(1), text.Calls[0].TypeArguments[0].Name);
    }

    [Gives("(5, 0, fake, real)")]
    public static object OneInstantiationOfAGenericClass()
    {
        using var get = Shim.For((Cache<int> any) => any.Get("a")).Returns(5);
        using var kind = Shim.For(() => Cache<string>.Kind()).Returns("fake");
        return (new Cache<int>().Get("a"), new Cache<long>().Get("a"), Cache<string>.Kind(), Cache<object>.Kind());
    }

    [Gives("(5, fake, 3, 8, True)")]
    public static async Task<object> AsyncMembers()
    {
        var sensor = new Sensor();
        using var value = Shim.For(() => sensor.ReadAsync(1)).Returns(5);
        using var name = Shim.For(() => sensor.NameAsync()).Returns("fake");
        using var plain = Shim.For(() => sensor.ReadAsync(2)).Runs((Sensor _, int channel) => channel + 1);
        using var later = Shim.For(() => sensor.ReadAsync(4)).Runs(async (Sensor self, int channel) =>
        {
            await Task.Yield();
            return 2 * await self.ReadAsync(channel);
        });
        using var fails = Shim.For(() => sensor.ReadAsync(6)).Throws(new IOException());
        using var flush = Shim.For(() => sensor.FlushAsync()).DoesNothing();
        await sensor.FlushAsync();
        return (await sensor.ReadAsync(1), await sensor.NameAsync(), await sensor.ReadAsync(2), await sensor.ReadAsync(4),
            sensor.ReadAsync(6).IsFaulted);
    }

    [Gives("(False, 42, 30, 3)")]
    public static object RefOutAndIn()
    {
        var (sensor, value) = (new Sensor(), 1);
        using var read = Shim.For(() => sensor.TryRead("a", out _))
            .Runs((Sensor _, string _, out int found) => (found = 42) == 0);
        using var adjust = Shim.For(() => sensor.Adjust(ref Shim.Any<int>(), 30))
            .Runs((Sensor _, ref int target, in int step) => { target *= step; });
        var (result, other) = (sensor.TryRead("a", out var number), 1);
        sensor.Adjust(ref value, 30);
        sensor.Adjust(ref other, 2);
        return (result, number, value, other);
    }

    [Gives("6")]
    public static object AnOutArgumentMayBeAnInputToo()
    {
        var value = 3;
        using var spy = Shim.For(() => Text.Sum(ref Shim.Any<int>(), ref Shim.Any<int>(), out _));
        return Text.Sum(ref value, ref value, out value);
    }

    [Gives("(7, 8, 9, 2, abc)")]
    public static object SpansAreMatchedByTheirContents()
    {
        using var equal = Shim.For(() => Text.Count("abc")).Returns(7);
        using var typed = Shim.For(() => Text.Count(Shim.Where<ReadOnlySpan<char>>(text => text.StartsWith("x")))).Returns(8);
        using var text = Shim.For(() => Text.Count(Shim.Where<string>(text => text == "q"))).Returns(9);
        return (Text.Count("abc"), Text.Count("xy"), Text.Count("q"), Text.Count("no"),
            new string((char[])equal.Calls[0].Arguments[0]));
    }

    [Gives("(1, 9, 4)")]
    public static object RunsWritesToASpan()
    {
        using var shim = Shim.For(() => Text.Fill(Shim.Any<Span<byte>>(), out _)).Runs((Span<byte> buffer, out int rest) =>
        {
            (buffer[0], rest) = (9, 4);
            return 1;
        });
        Span<byte> bytes = stackalloc byte[1];
        return (Text.Fill(bytes, out var left), bytes[0], left);
    }

    [Gives("(10, 10, 6, fake, 0)")]
    public static object Structs()
    {
        var (zero, five) = (new Counter(), new Counter { Count = 5 });
        using var next = Shim.For(() => zero.Next()).Runs((ref Counter self) => self.Count += 10);
        using var show = Shim.For((Counter any) => any.ToString()).Returns("fake");
        using var sum = Shim.For(() => Shim.Any<Counter>() + Shim.Any<Counter>()).Returns(default);
        var counter = new Counter();
        return (counter.Next(), counter.Count, five.Next(), $"{counter}", (five + five).Count);
    }

    [Gives("(3, 4)")]
    public static object APInvoke()
    {
        using var shim = Shim.For(() => Text.Poll("a", out _)).Runs((string _, out int state) => (state = 4) - 1);
        return (Text.Poll("a", out var found), found);
    }

    [Gives("(fake, real, 5, 5, 9)")]
    public static object ParamsArraysConversionsAndRefResults()
    {
        var sensor = new Sensor();
        using var format = Shim.For(() => Log.Format("a", 1, "b")).Returns("fake");
        using var scale = Shim.For(() => sensor.Scale(tag: Shim.Any<int>(), factor: Shim.Any<int>(), offset: Shim.Any<int>()))
            .Returns(5);
        using var slot = Shim.For(() => sensor.Slot()).Returns(9);
        return (Log.Format("a", 1, "b"), Log.Format("a", 2), sensor.Scale(1, 2, 3), sensor.Scale(5, 2, "text"), sensor.Slot());
    }

    [Gives("(7, 1)")]
    public static object RecursionWithinRunsIsReal()
    {
        using var shim = Shim.For(() => Text.Factorial(Shim.Any<int>())).Runs((int n) => Text.Factorial(n) + 1);
        return (Text.Factorial(3), shim.Calls.Count);
    }

    [Gives("(0, 2)")]
    public static object WithinAPredicateTheMemberIsReal()
    {
        using var shim = Shim.For(() => Text.Factorial(Shim.Where<int>(n => Text.Factorial(n) > 5))).Returns(0);
        return (Text.Factorial(3), Text.Factorial(2));
    }

    [Gives("(1999, 1999, 1999, 1999, True)")]
    public static async Task<object> TheClockInMethodsLambdasAsyncMethodsAndTheTest()
    {
        var years = (0, 0, 0, 0);
        using (Shim.For(() => DateTime.Now).Returns(Eve))
        {
            years = (Uses.Year(), Uses.YearInLambda(), await Uses.YearLater(), DateTime.Now.Year);
        }
        return (years.Item1, years.Item2, years.Item3, years.Item4, Uses.Year() > 2000);
    }

    [Gives("(True, x=1, True, True, 7, fake)")]
    public static object FrameworkMethodGroupsFilesOutParametersAndStructs()
    {
        using var id = Shim.For(() => Guid.NewGuid()).Returns(Guid.Empty);
        using var ini = Shim.For(() => File.ReadAllText("app.ini")).Returns("x=1");
        using var parse = Shim.For(() => int.TryParse("seven", out _)).Runs((string _, out int value) => (value = 7) > 0);
        using var show = Shim.For((Guid any) => any.ToString()).Returns("fake");
        return (Uses.Id() == Guid.Empty, Uses.Read("app.ini"), Outcome(() => Uses.Read("absent")).Contains("absent"),
            Uses.Parses("seven", out var number), number, Uses.Show(default));
    }

    [Gives("(True, False, 6, 0, 1, 8)")]
    public static object FrameworkHeirsConstructorsGenericsAndSpans()
    {
        using var exists = Shim.For((FileInfo any) => any.Exists).Returns(true);
        using var dice = Shim.For(() => new Random()).Returns(new Loaded());
        using var add = Shim.For((List<int> any) => any.Add(1)).DoesNothing();
        using var read = Shim.For((Stream any) => any.Read(Shim.Any<Span<byte>>()))
            .Runs((Stream _, Span<byte> buffer) => (int)(buffer[1] = 4));
        return (Uses.Exists(new FileInfo("absent")), Uses.Exists(new DirectoryInfo("absent")), Uses.Roll(),
            Uses.Add([], 1), Uses.Add([], 1L), Uses.Receive(Stream.Null));
    }

    [Gives("(2, 2)")]
    public static object AMemberOfTheTestProjectAndABehaviourThatComesLater()
    {
        var shim = Shim.For(() => Own());
        var before = Own();
        shim.Returns(2);
        using (shim) { return (before + 1, Own()); }
    }

    [Gives("True")]
    public static async Task<object> ParallelFlowsSeeOnlyTheirOwnShims()
    {
        var years = await Task.WhenAll(Enumerable.Range(1900, 50).Select(year => Task.Run(async () =>
        {
            using var clock = Shim.For(() => DateTime.Now).Returns(new DateTime(year, 1, 1));
            return await Uses.YearLater();
        })));
        return years.SequenceEqual(Enumerable.Range(1900, 50));
    }

    [Gives("(1, 2, 1)")]
    public static async Task<object> OnlyEverywhereOutlivesAnAsyncSetUp()
    {
        var sensor = new Sensor();
        var (local, global) = await Task.Run(() =>
            (Shim.For(() => sensor["local"]).Returns(2), Shim.For(() => sensor["global"]).Returns(2).Everywhere()));
        var seen = (sensor["local"], sensor["global"]);
        local.Dispose();
        global.Dispose();
        return (seen.Item1, seen.Item2, sensor["global"]);
    }

    [Gives("0")]
    public static object ACallWithNoShimAllocatesNothing()
    {
        var (sensor, least) = (new Sensor(), long.MaxValue);
        using var other = Shim.For(() => sensor.Name).Returns("fake");
        using var elsewhere = Task.Run(() => Shim.For(() => sensor.Read(1)).Returns(0)).Result;
        for (var round = 0; round < 5; round++)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            sensor.Read(1);
            Uses.Year();
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }
        return least;
    }

    static int Own() => 1;

    class Loaded : Random { public override int Next(int from, int to) => to - 1; }
}

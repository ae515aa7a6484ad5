using System.Runtime.InteropServices;
using System.Text;
using LayoutWeaver;
using Microsoft.Win32.SafeHandles;
using Shop;

public static class Check
{
    public static void Main() => Console.WriteLine(Run());

    public static string Run() => string.Join('\n', Rules().Concat(Natives()).Concat(Listeners()).Concat(Handles()));

    static IEnumerable<string> Rules()
    {
        yield return $"Delegate {new Till().Total(1)}; {new Clerk().Greet()}";
        yield return $"Unseal {!typeof(Till).IsSealed}, Redirect {new Receipt().Year}";
        yield return $"StaticInitializer {Driver.State ?? "unset"} {Modem.State ?? "unset"}";
        Driver.StaticInitializer_Original();
        yield return $"Deferred {Driver.State}";
        yield return $"Rename {new Lane().Scan()}; {new Lane().Show()}; Refactor {new Lane().Rate()}";
        yield return $"DeleteReturns {typeof(Receipt).GetProperty("Link") is null}";
        string[] names = ["Extras.Coupon", "Attic.Fault", "Attic.Unused", "Shop.Telemetry"];
        yield return "Holds " + string.Join(" ", names.Where(name => typeof(Till).Assembly.GetType(name) is not null));
        yield return $"When {new Scale().Unit() ?? "null"} {new Scale().Maker()}";
    }

    static IEnumerable<string> Natives()
    {
        var name = new StringBuilder(8);
        Devices.Name(name, 8);
        yield return $"Natives {Drawer.Open(2)} {Drawer.Count()} {Devices.Beep()} {Outcome(Devices.Cut)}";
        yield return $"Marshalled {Devices.Print("abc")} {name} {Devices.Sum([1, 2], 2)} {Devices.Report(x => 2 * x)}";
        yield return $"Handle {Devices.Use(new SafeFileHandle(77, ownsHandle: false))}, result {Devices.Pages()}";
        var error = Devices.Jam() ? 0 : Marshal.GetLastPInvokeError();
        yield return $"Last error {error}";
    }

    static IEnumerable<string> Listeners()
    {
        var (scale, lines) = (new Scale(), new List<string>());
        using (OverrideMethod.Listen("Shop.Scale#Weigh", call => call.Instance == scale ? 5 : 0))
        using (OverrideMethod.Listen("Shop.Scale#TryTare(out int)", call => (call.Arguments[0] = 3) is not null))
        using (OverrideMethod.Listen("Shop.Devices#Beep", call => lines.Add($"{call} {call.Signature} {call.IsNative}")))
        {
            lines.Add($"Listen {scale.Weigh()} {scale.TryTare(out var grams)} {grams} {Devices.Beep()}");
        }

        OverrideMethod.SetMethodListener("Shop.Scale#Weigh", call => 6);
        OverrideMethod.SetDefaultListener(call => "kg");
        lines.Add($"Process {scale.Weigh()} {scale.Unit()}");
        OverrideMethod.SetMethodListener("Shop.Scale#Weigh", null);
        OverrideMethod.SetDefaultListener(null);
        lines.Add($"Fallback {scale.Weigh()} {scale.Settle().Result} {Outcome(scale.Reset)}");
        EditMode.IsActive = EditMode.IsActive;
        lines.Add($"EditMode {EditMode.IsActive}");
        return lines;
    }

    static IEnumerable<string> Handles()
    {
        var table = new DelegateManager<string>();
        var handle = table.Add("pen");
        yield return $"Table {table.Get(handle)} {table.Count} {table.LiveHandles[0] == handle}";
        yield return $"Removed {table.Remove(handle)} {table.TryGet(handle, out _)}";
    }

    static string Outcome(Action action)
    {
        try
        {
            action();
            return "returned";
        }
        catch (NotSupportedException)
        {
            return "throws";
        }
    }
}

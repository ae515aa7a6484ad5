using System.Diagnostics;
using System.Windows.Forms;
using LayoutWeaver.Forms;

// Prints the tests per second, once warm: under RunAsync, and on a plain thread.
Console.WriteLine(FormattableString.Invariant($"{Rate(() => Headless.RunAsync(TestAsync).Wait())} {Rate(Test)}"));

static double Rate(Action test)
{
    var span = TimeSpan.FromSeconds(5);
    Count();
    return Count() / span.TotalSeconds;

    int Count()
    {
        var (clock, count) = (Stopwatch.StartNew(), 0);
        for (; clock.Elapsed < span; count++)
        {
            test();
        }

        return count;
    }
}

static async Task TestAsync()
{
    await Task.Yield();
    Test();
}

static void Test()
{
    var (name, greet) = (new TextBox(), new Button { Text = "Greet", Top = 30 });
    using var form = new Form { Controls = { name, greet } };
    greet.Click += (_, _) => form.Text = $"Hello, {name.Text}";
    form.Show();

    Headless.Type(name, "Ada");
    Headless.Click(Headless.Find<Button>(form, "Greet"));

    if (form.Text != "Hello, Ada")
    {
        throw new InvalidOperationException($"The title is '{form.Text}'.");
    }
}

namespace LayoutWeaver.Benchmarks.Previewing;

/// <summary>One <c>layoutweaver render</c> of many forms, each a class with code of its own.</summary>
internal static class ManyFormsRows
{
    private const int Few = 10;
    private const int Many = 100;

    public static IEnumerable<Row> Measure(Bench bench)
    {
        var costs = Cost.Compare(Job(bench, Many), Job(bench, Few));
        return
        [
            costs[0].Time($"Rendering {Many} forms", $"{Few} forms", costs[1], 8),
            costs[0].Memory(costs[1], 1.25) with { Work = "… peak memory of a worker" },
        ];
    }

    private static Func<Cost> Job(Bench bench, int forms)
    {
        var name = $"Forms{forms}";
        var project = bench.Write($"{name}/{name}.csproj", File.ReadAllText(
            Bench.InRepository("src/Samples/Orders/Orders.csproj")));
        bench.Write($"{name}/Forms.cs", string.Join('\n', Enumerable.Range(0, forms).Select(Form).Prepend("""
            using System.Diagnostics;
            using System.IO;
            using System.Windows.Forms;
            """)));
        var library = Bench.Build(project);
        var peaks = Path.Combine(Path.GetDirectoryName(library)!, "peaks");
        return () =>
        {
            Directory.CreateDirectory(peaks);
            var cost = Child.Time(() => Child.Dotnet(bench.Tool, "render", library, "-o", bench.PathOf($"{name}/out")));
            var peak = Directory.GetFiles(peaks).Select(File.ReadAllText).Max(Child.Number);
            Directory.Delete(peaks, recursive: true);
            return cost with { Megabytes = peak / 1e6 };
        };
    }

    // Workers are killed and cannot report at their exit, so each form notes its worker's memory when it goes.
    private static string Form(int number) => $$"""
        public class Form{{number}} : Form
        {
            public Form{{number}}()
            {
                (Text, Width, Height) = ("Form {{number}}", 640, 480);
                var fields = new FlowLayoutPanel { Dock = DockStyle.Top };
                for (var row = 0; row < 4; row++)
                {
                    fields.Controls.AddRange(new Label { Text = "Field " + row }, new TextBox { Text = Text });
                }

                fields.Controls.AddRange(new CheckBox { Text = "Paid" }, new ComboBox(), new Button { Text = "Save" });
                var grid = new DataGridView { Dock = DockStyle.Fill, ColumnCount = 4, RowCount = 8 };
                Controls.AddRange(grid, fields, new MenuStrip { Items = { "File", "Edit" } });
                Disposed += (_, _) =>
                    File.WriteAllText("peaks/{{number}}", Process.GetCurrentProcess().PeakWorkingSet64.ToString());
            }
        }
        """;
}

using static LayoutWeaver.Benchmarks.Builds.UserProjects;

namespace LayoutWeaver.Benchmarks.Builds;

/// <summary>The whole <c>dotnet build</c>, as a user waits for it.</summary>
internal static class BuildRows
{
    private const int Classes = 2000;
    private const double MostOutputMegabytes = 70;

    private static readonly string Weaver = Package("LayoutWeaver.Fody");

    public static IEnumerable<Row> Measure(Bench bench)
    {
        var projects = new UserProjects(bench);
        return [Unchanged(projects), .. Edited(projects), .. Clean(projects)];
    }

    private static Row Unchanged(UserProjects projects)
    {
        const string source = "System.Console.WriteLine(Newtonsoft.Json.JsonConvert.SerializeObject(args));";
        var json = Package("Newtonsoft.Json", "13.0.4");
        projects.Rules("Woven", """
            <Publicize Type="Program" />
            <Assembly Name="Newtonsoft.Json"><Publicize Type="**" /></Assembly>
            """);
        var costs = Cost.Compare(
            projects.Program("Woven", source, json + Weaver), projects.Program("Plain", source, json));
        return costs[0].Time("An unchanged `dotnet build`", "the project without LayoutWeaver", costs[1], 1.1);
    }

    private static IEnumerable<Row> Edited(UserProjects projects)
    {
        const string call = "System.Console.WriteLine(new Item1().Read(2));";
        const string shim = "using var shim = LayoutWeaver.Shim.For((Item1 any) => any.Read(2)).Returns(42);";
        const string bridge = "static class Item1_Delegate { internal static int Read(Item1 self, int x) => 42; }";
        projects.Rules(
            "Delegating", """<Assembly Name="DelegatingLibrary"><Delegate Type="Item1" Method="Read" /></Assembly>""");
        var costs = Cost.Compare(
            EditAndBuild(projects, "Delegating", call + bridge, Weaver),
            EditAndBuild(projects, "Shimming", shim + call, Weaver),
            EditAndBuild(projects, "Calling", call, ""));
        const string work = "Editing a woven project reference of 2,000 classes";
        yield return costs[0].Time(work, "the same without LayoutWeaver", costs[2], 1.15);
        yield return costs[1].Time("… with a shim in place of the rule", "the same", costs[2], 1.15);
    }

    private static Func<Cost> EditAndBuild(UserProjects projects, string name, string source, string weaver)
    {
        var (library, edits) = ($"{name}Library", 0);
        projects.Library(library, string.Concat(Enumerable.Range(0, Classes).Select(number => $$"""
            public class Item{{number}}
            {
                int total;
                public string Name { get; set; } = "item {{number}}";
                public int Read(int x) => x * {{number}} + total;
                public void Add(int count) { for (var x = 0; x < count; x++) total += Read(x); }
            }

            """)));
        var build = projects.Program(
            name, source, $"""{weaver}<ProjectReference Include="../{library}/{library}.csproj" />""");
        return () =>
        {
            projects.Write(library, "Edited.cs", $"public class Edited {{ public int Count() => {++edits}; }}");
            return build();
        };
    }

    // The round that warms up fills the store.
    private static IEnumerable<Row> Clean(UserProjects projects)
    {
        const string form = "LayoutWeaver.Forms.Headless.Render(new System.Windows.Forms.Form()).Save(args[0]);";
        var costs = Cost.Compare(
            FromScratch("Forms", form, Package("LayoutWeaver.Forms")),
            FromScratch("Console", "System.Console.WriteLine(args[0]);", ""));
        var output = new DirectoryInfo(projects.FolderOf("Forms/bin")).GetFiles("*", SearchOption.AllDirectories);
        yield return costs[0].Time("A clean build of a Forms project", "a console project", costs[1], 1.5);
        yield return new Row(
            "… its output folder", "the limit", output.Sum(file => file.Length) / 1e6, MostOutputMegabytes, "MB", 1);

        Func<Cost> FromScratch(string name, string source, string references)
        {
            var build = projects.Program(name, source, references);
            return () =>
            {
                // Its only folders are bin and obj.
                foreach (var folder in Directory.GetDirectories(projects.FolderOf(name)))
                {
                    Directory.Delete(folder, recursive: true);
                }

                return build();
            };
        }
    }
}

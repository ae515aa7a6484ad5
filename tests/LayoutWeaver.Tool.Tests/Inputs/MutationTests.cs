using System.Reflection.PortableExecutable;
using System.Text;
using CsCheck;

namespace LayoutWeaver.Tool.Tests.Inputs;

/// <summary>Damages a few bytes of sound files. Whatever comes of it, a command must end, and speak plainly.</summary>
internal sealed class MutationTests : CommandTest
{
    private const string Library = """
        using System; using System.Collections.Generic; using System.Runtime.InteropServices;
        [assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(Uri))]
        namespace Acme;
        public interface IShape<T> { T Area(); }
        [Obsolete("Old", DiagnosticId = "A1"), System.ComponentModel.TypeConverter(typeof(List<int[]>))]
        public enum Mode { A, B }
        public class View<T> : List<T>, IShape<int> {
            public int[,] Grid { get; set; }
            public event Action Changed;
            int IShape<int>.Area() => Native.Open("", out _);
            public IEnumerable<U> Walk<U>(Func<T, U> map) where U : struct
                { foreach (var each in this) yield return map(each); }
            public class Part { public long Measure(int width)
                { try { return DateTime.Now.Ticks; } catch (Exception) { return 0; } } }
        }
        static class Native { [DllImport("chip")]
            public static extern int Open([MarshalAs(UnmanagedType.LPWStr)] string name, out nint handle); }
        """;

    private const string AllRules = """
        <Delegate Type="Acme.View{T}+Part" Method="Measure(int)" Bridge="Later" />
        <DelegateNatives Library="chip" To="Acme.Chip_Delegate" Missing="Stub" Bridge="Later" />
        <Assembly Name="L*" When="!OFF"><Override Type="Acme.View`1" Method="Walk" Fallback="Original" /></Assembly>
        <Publicize Type="Acme.**" Optional="true" /><Keep Type="Acme.*" />
        <Check><Discourage Type="System.DateTime" Member="Now" /></Check>
        <Import Path="absent.xml" Optional="true" />
        """;

    // Set LAYOUTWEAVER_MUTATIONS for a longer search.
    private static readonly int Rounds =
        int.TryParse(Environment.GetEnvironmentVariable("LAYOUTWEAVER_MUTATIONS"), out var rounds) ? rounds : 60;

    [Test]
    public void OfAnAssembly()
    {
        var (path, rules) = (Compile("Lib.dll", Library), Rules(AllRules));
        using var image = new MemoryStream(File.ReadAllBytes(path));
        var headers = new PEHeaders(image);
        var end = headers.MetadataStartOffset + headers.MetadataSize;

        var outcomes = Mutate(
            path,
            end,
            ["check", path, "--api", Path.Combine(RealFiles.Net10, "System.Runtime.dll")],
            ["natives", path, "--from", path],
            ["deps", path],
            ["create", path, "--rules", rules, "-o", PathOf("out")]);

        Assert.That(outcomes, Is.EquivalentTo([0, 1, 2]));
    }

    [Test]
    public void OfSymbols()
    {
        var (path, rules) = (Compile("Lib.dll", Library), Rules(AllRules));

        var outcomes = Mutate(
            PathOf("Lib.pdb"),
            (int)new FileInfo(PathOf("Lib.pdb")).Length / 4,
            ["check", path, "--api", Path.Combine(RealFiles.Net10, "System.Runtime.dll")],
            ["create", path, "--rules", rules, "-o", PathOf("out")]);

        Assert.That(outcomes, Does.Contain(0));
    }

    [Test]
    public void OfRules()
    {
        var (path, rules) = (Compile("Lib.dll", Library), Rules(AllRules));

        var outcomes = Mutate(
            rules,
            Encoding.UTF8.GetByteCount(File.ReadAllText(rules)),
            ["create", path, "--rules", rules, "--dry-run"]);

        Assert.That(outcomes, Does.Contain(1).And.Contain(2));
    }

    /// <summary>Returns the exit codes that occurred, which show that the mutants get past the first gate.</summary>
    private static HashSet<int> Mutate(string path, int length, params string[][] commands)
    {
        var original = File.ReadAllBytes(path);
        var value = Gen.OneOf(Gen.Byte, Gen.Byte[0, 16], Gen.Int[0, length - 1].Select(index => original[index]));
        var edits = Gen.Select(Gen.Int[0, length - 1], value).Array[1, 3];
        var random = new PCG(1, 20240607);
        var outcomes = new HashSet<int>();
        var surprises = new List<string>();
        for (var round = 0; round < Rounds; round++)
        {
            var mutant = original.ToArray();
            var changes = edits.Generate(random, null, out _);
            Array.ForEach(changes, change => mutant[change.Item1] = change.Item2);
            File.WriteAllBytes(path, mutant);
            foreach (var command in commands)
            {
                var context = $"{command[0]} after {string.Join(", ", changes)}";
                var run = Task.Run(() => Run(command));
                Assert.That(run.Wait(TimeSpan.FromMinutes(1)), $"{context} hangs");
                if (run.Result.Error.Contains("   at ") || run.Result.Error.Contains("LAYOUTWEAVER_TRACE"))
                {
                    surprises.Add($"{context}: {run.Result.Error}");
                }

                outcomes.Add(run.Result.ExitCode);
            }
        }

        Assert.That(surprises, Is.Empty, string.Concat(surprises));
        return outcomes;
    }
}

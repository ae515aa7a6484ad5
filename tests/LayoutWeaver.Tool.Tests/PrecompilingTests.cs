using System.Reflection.PortableExecutable;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview;
using LayoutWeaver.Tool.Preview.Platforms;

namespace LayoutWeaver.Tool.Tests;

internal sealed class PrecompilingTests : CommandTest
{
    private const string Source = """
        public static class Machine { public static int Processors() => System.Environment.ProcessorCount; }
        public static class Fake { public static int get_ProcessorCount() => 1; }
        """;

    [Test]
    public void AnAssemblyGetsMachineCodeInPlace()
    {
        var library = Compile("bin/Lib.dll", Source);

        var notes = Precompile(library);

        Assume.That(notes, Does.Not.Contain("no NuGet feed"));
        using var image = new PEReader(File.OpenRead(library));
        Assert.That((notes, image.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size > 0), Is.EqualTo(("", true)));
    }

    [Test]
    public void AFailureLeavesEveryFileAsItWas()
    {
        var library = Compile("bin/Lib.dll", Source);
        var before = File.ReadAllBytes(library);

        var notes = Precompile(library, Write("bin/Broken.dll", "no assembly"));

        Assert.That(notes, Does.StartWith("Nothing is precompiled"));
        Assert.That(File.ReadAllBytes(library), Is.EqualTo(before));
        Assert.That(Directory.GetFiles(PathOf("bin")), Has.Length.EqualTo(3));
    }

    // Plain copies stand in for precompiled ones. The files that are not to be loaded are spoilt.
    [TestCase(true)]
    [TestCase(false)]
    public void TheToolRunsTheCopiesForThisSystemOnly(bool areForThisSystem)
    {
        string[] patterns = ["LayoutWeaver.*", "Mono.Cecil*", "System.CommandLine.dll", "*.DependencyModel.dll"];
        foreach (var file in patterns.SelectMany(pattern => Directory.GetFiles(ToolFiles.Folder, pattern)))
        {
            Write($"tool/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        }

        var copies = $"tool/precompiled/{(areForThisSystem ? ThisMachine.Runtime : "other-x64")}";
        foreach (var name in (string[])["LayoutWeaver.Tool.dll", "LayoutWeaver.Core.dll", "Mono.Cecil.dll"])
        {
            Write($"{copies}/{name}", File.ReadAllBytes(PathOf($"tool/{name}")));
        }

        Write($"{(areForThisSystem ? "tool" : copies)}/LayoutWeaver.Core.dll", "no assembly");
        var library = Compile("bin/Lib.dll", Source);

        // This rule needs Mono.Cecil.Rocks, which has no copy.
        var rules = Rules("<Redirect Type='System.Environment' Method='get_ProcessorCount' To='Fake' />");
        var (succeeded, log) =
            Sdk.Run(Folder, ["tool/LayoutWeaver.Tool.dll", "create", library, "--rules", rules, "-o", "out"], default);

        Assert.That(succeeded, Is.True, log);
        Assert.That(log, Does.Contain("1 redirected"));
    }

    private string Precompile(params string[] assemblies)
    {
        using var notes = new StringWriter();
        ReadyToRun.Compile(assemblies, PathOf("bin"), isThorough: true, new Terminal(TextWriter.Null, notes), default);
        return notes.ToString();
    }
}

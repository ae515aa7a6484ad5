using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Preview.Worker;

/// <summary>Works out what an exception means to the user.</summary>
internal sealed partial class FailureReader
{
    // A default rule's advice names a class of delegates, which a previewer does not have.
    private const string AdviceOfTheWeaver = " To supply it, add the rule ";

    private readonly List<Exception> chain;
    private readonly List<StackFrame> frames;
    private readonly List<StackFrame> own;
    private readonly UserContext? context;
    private readonly Type? subject;

    /// <param name="exception">What was thrown.</param>
    /// <param name="context">The user's code, if any is loaded.</param>
    /// <param name="subject">The class that was being drawn.</param>
    public FailureReader(Exception exception, UserContext? context, Type? subject)
    {
        (this.context, this.subject, chain) = (context, subject, [exception]);
        while (chain[^1].InnerException is { } inner)
        {
            chain.Add(inner);
        }

        frames = [.. Enumerable.Reverse(chain).SelectMany(each => new StackTrace(each, true).GetFrames())];
        own = frames.FindAll(frame => frame.GetMethod()?.DeclaringType is { } type
            && AssemblyLoadContext.GetLoadContext(type.Assembly) == context);
    }

    // The wrappers say only that something else was thrown.
    private Exception Shown =>
        chain.Find(each => each is not (TypeInitializationException or TargetInvocationException or AggregateException))
        ?? chain[0];

    public Failure Read()
    {
        var located = own.Find(frame => frame.GetFileName() is not null);
        var thrower = (located ?? own.FirstOrDefault())?.GetMethod() is { } method
            ? $"{method.DeclaringType}#{method.Name}"
            : "it";
        var library = chain.OfType<DllNotFoundException>().Select(each => QuotedName().Match(each.Message))
            .FirstOrDefault(match => match.Success)?.Groups[1].Value;
        var cause = library is not null
            ? $"needs the native library '{library}', which cannot be loaded here."
            : AbsentParts.Explain(chain, frames)
                ?? $"threw {Shown.GetType().Name}: {Wording.OneLine(Shown.Message).Split(AdviceOfTheWeaver)[0]}";
        return new Failure($"{thrower} {cause}")
        {
            Location = located is null
                ? null
                : new(located.GetFileName()!, located.GetFileLineNumber(), located.GetFileColumnNumber()),
            Suspects = [.. Suspects().Select(ClassName.Of).Distinct()],
            Remedy = Remedy(lacksLibrary: library is not null),
            Trace = Terminal.ShowsTraces ? chain[0].ToString() : null,
        };
    }

    [GeneratedRegex("'([^']+)'")]
    private static partial Regex QuotedName();

    private static bool IsControl(Type? type) =>
        type is not null && (type.FullName == "System.Windows.Forms.Control" || IsControl(type.BaseType));

    // A lambda or an async method belongs to the control around it.
    private static Type? ControlAround(Type? type) =>
        type is null || IsControl(type) ? type : ControlAround(type.DeclaringType);

    private bool Passes(string method) => frames.Exists(frame => frame.GetMethod()?.Name == method);

    /// <summary>Disposal spoils no picture, and a child whose painting throws is best shown by its red cross.</summary>
    private IEnumerable<Type> Suspects() => own
        .Select(frame => ControlAround(frame.GetMethod()!.DeclaringType)).OfType<Type>()
        .Where(type => !Passes("Dispose") && (!Passes("PaintWithErrorHandling") || type.IsAssignableFrom(subject)));

    private string? Remedy(bool lacksLibrary)
    {
        var lacksFunction = Shown.Message.Contains(AdviceOfTheWeaver) && Shown.Message.Contains("<DelegateNatives");
        if (context is null || !(lacksLibrary || lacksFunction))
        {
            return null;
        }

        // All of them, or else each render would find one more.
        var rules = context.FindMissingLibraries()
            .Select(each => (each.Assembly, Rule: new XElement("StubNatives", new XAttribute("Library", each.Library))))
            .ToList();
        var isLoadedByHand = frames.Exists(frame => frame.GetMethod()?.DeclaringType == typeof(NativeLibrary));
        if ((lacksFunction || isLoadedByHand) && own.FirstOrDefault()?.GetMethod() is { } method)
        {
            var (assembly, name) = ClassName.Of(method.DeclaringType!);
            var type = new XAttribute("Type", name);
            rules.Add((assembly, method.Name == ".cctor"
                ? new XElement("StaticInitializer", type, new XAttribute("Mode", "Skip"))
                : new XElement("Override", type, new XAttribute("Method", method.Name))));
        }

        var assemblies = rules.GroupBy(each => each.Assembly, each => each.Rule)
            .Select(each => new XElement("Assembly", new XAttribute("Name", each.Key), each));
        return rules.Count == 0
            ? null
            : new XElement("LayoutWeaver", assemblies).ToString(SaveOptions.DisableFormatting);
    }
}

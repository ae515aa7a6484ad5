using System.Diagnostics;
using System.Drawing;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Workers;

namespace LayoutWeaver.Tool.Preview.Worker;

/// <summary>The child process of <c>render</c>, in which the user's code runs.</summary>
internal sealed class PreviewWorker
{
    public const string Argument = "--render-worker";

    private const int MostCollections = 8;

    private readonly string restingFolder = Path.GetTempPath();
    private readonly (CultureInfo, CultureInfo) machine = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
    private readonly Dictionary<string, UserContext> contexts = [];
    private PlatformContext? platform;

    public static int Run()
    {
        Trace.Listeners.Clear();
        Trace.Listeners.Add(new AssertionListener());
        var thread = new Thread(() => new PreviewWorker().Serve(new WorkerChannel(PreviewJson.Default)));
        if (OperatingSystem.IsWindows())
        {
            thread.SetApartmentState(ApartmentState.STA);
        }

        thread.Start();
        thread.Join();
        return 0;
    }

    private static bool AreCollected(List<WeakReference> contexts)
    {
        for (var round = 0; round < MostCollections && contexts.Exists(context => context.IsAlive); round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        return !contexts.Exists(context => context.IsAlive);
    }

    private static MemberInfo Find(RenderRequest request, Type type) => request.Method is null
        ? type
        : type.GetMethod(request.Method, 0, BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static, [])!;

    private void Serve(WorkerChannel channel)
    {
        while (true)
        {
            channel.Send(Answer(channel.Receive<PreviewRequest>()));
        }
    }

    private PreviewReply Answer(PreviewRequest request)
    {
        switch (request)
        {
            case StartRequest start:
                return Start(start);
            case WarmUpRequest:
                platform!.WarmUp();
                return new PreviewReply();
            case RenderRequest render:
                return Render(render);
            case CompareRequest compare:
                var (difference, png) = platform!.Compare(compare.Before, compare.After);
                return new PreviewReply { Difference = difference, Png = png };
            default:
                return new PreviewReply { IsCollected = Unload() };
        }
    }

    private PreviewReply Start(StartRequest request)
    {
        try
        {
            platform = new PlatformContext(request);
            return new PreviewReply();
        }
        catch (Exception exception)
        {
            return new PreviewReply { Failures = [new FailureReader(exception, null, null).Read()] };
        }
    }

    // Not inlined, so that no stack slot of the caller keeps the user's types alive.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private PreviewReply Render(RenderRequest request)
    {
        var context = contexts.GetOrAdd(
            string.Join('\n', [request.App.Main, .. request.App.Libraries]), _ => new(request.App, platform!));
        Type? type = null;
        var thrown = new List<Exception>();
        var reply = new PreviewReply();
        try
        {
            // The app finds its files where it would if it were started, and the types that its resources name.
            AppContext.SetData("APP_CONTEXT_BASE_DIRECTORY", request.App.Folder + Path.DirectorySeparatorChar);
            Environment.CurrentDirectory = request.App.Folder;
            using var reflection = context.EnterContextualReflection();
            UseCulture(request.Culture);
            platform!.UseOrigins([.. request.App.Libraries, request.App.Original]);
            platform.AssumeIdentity(context.Main, request.App.Original);
            type = context.Main.GetType(request.TypeName, throwOnError: true)!;
            var size = request is { Width: { } width, Height: { } height } ? new Size(width, height) : (Size?)null;
            var (png, tree) =
                platform.Render(Find(request, type), [.. request.Designed.Select(context.Find)], size, thrown);
            reply = new PreviewReply { Png = png, Tree = tree };
            platform.EndStartup();
        }
        catch (Exception exception)
        {
            thrown.Add(exception);
        }
        finally
        {
            // Windows cannot delete a process's current folder.
            Environment.CurrentDirectory = restingFolder;
        }

        var failures = thrown.Select(each => new FailureReader(each, context, type).Read());
        return reply with { Failures = [.. failures.DistinctBy(each => (each.Cause, each.Location))] };
    }

    private void UseCulture(string? name)
    {
        (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) =
            (CultureInfo.DefaultThreadCurrentCulture, CultureInfo.DefaultThreadCurrentUICulture) =
                name is null ? machine : (CultureInfo.GetCultureInfo(name), CultureInfo.GetCultureInfo(name));
    }

    private bool Unload()
    {
        var unloading = StartUnloading();
        if (!AreCollected(unloading))
        {
            TypeCaches.ClearAsHotReloadDoes();
        }

        return AreCollected(unloading);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private List<WeakReference> StartUnloading()
    {
        var unloading = contexts.Values.Select(context => new WeakReference(context, trackResurrection: true)).ToList();
        platform!.AssumeIdentity(null, null);
        contexts.Values.ForEach(context => context.Unload());
        contexts.Clear();
        TypeCaches.ForgetCollectibleTypes();
        return unloading;
    }

    /// <summary>Makes a failed <c>Debug.Assert</c> throw, where it would end the process.</summary>
    private sealed class AssertionListener : DefaultTraceListener
    {
        public override void Fail(string? message, string? detailMessage) =>
            throw new InvalidOperationException($"An assertion failed. {message} {detailMessage}".TrimEnd());
    }
}

using System.Drawing;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using LayoutWeaver.Tool.Workers;

namespace LayoutWeaver.Tool.Preview.Worker;

/// <summary>The child process of <c>render</c>, in which the user's code runs.</summary>
internal sealed class PreviewWorker
{
    public const string Argument = "--render-worker";

    private const int MostCollections = 8;

    private readonly string restingFolder = Path.GetTempPath();
    private readonly (CultureInfo, CultureInfo) machine = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
    private readonly List<WeakReference> retired = [];
    private PlatformContext? platform;
    private UserContext? user;
    private UserContext? designer;

    public static int Run()
    {
        var thread = new Thread(() => new PreviewWorker().Serve(new WorkerChannel()));
        if (OperatingSystem.IsWindows())
        {
            thread.SetApartmentState(ApartmentState.STA);
        }

        thread.Start();
        thread.Join();
        return 0;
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
        var context = ContextFor(request);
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
            platform!.AssumeIdentity(context.Main, request.App.Original);
            type = context.Main.GetType(request.TypeName, throwOnError: true)!;
            var size = request is { Width: { } width, Height: { } height } ? new Size(width, height) : (Size?)null;
            var (png, tree) =
                platform.Render(Find(request, type), [.. request.Designed.Select(context.Find)], size, thrown);
            reply = new PreviewReply { Png = png, Tree = tree };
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

    // The designer's copies load apart, so that the other pictures come from the user's code as it is.
    private UserContext ContextFor(RenderRequest request)
    {
        if (request.Designed.Count == 0)
        {
            return user ??= new UserContext(request.App, platform!, []);
        }

        var assemblies = request.Designed.Select(each => each.Assembly).Union(designer?.Designable ?? []).ToList();
        if (assemblies.Count != designer?.Designable.Count)
        {
            Retire(designer);
            designer = new UserContext(request.App, platform!, assemblies);
        }

        return designer;
    }

    private void UseCulture(string? name)
    {
        (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) =
            (CultureInfo.DefaultThreadCurrentCulture, CultureInfo.DefaultThreadCurrentUICulture) =
                name is null ? machine : (CultureInfo.GetCultureInfo(name), CultureInfo.GetCultureInfo(name));
    }

    private bool Unload()
    {
        StartUnloading();
        if (!AreCollected())
        {
            TypeCaches.ClearAsHotReloadDoes();
        }

        return AreCollected();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StartUnloading()
    {
        platform!.AssumeIdentity(null, null);
        Retire(user);
        Retire(designer);
        (user, designer) = (null, null);
        TypeCaches.ForgetCollectibleTypes();
    }

    private void Retire(UserContext? context)
    {
        retired.Add(new WeakReference(context, trackResurrection: true));
        context?.Unload();
    }

    private bool AreCollected()
    {
        for (var round = 0; round < MostCollections && retired.Exists(context => context.IsAlive); round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        retired.RemoveAll(context => !context.IsAlive);
        return retired.Count == 0;
    }
}

using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Workers;

namespace LayoutWeaver.Tool.Verification;

/// <summary>
/// The child process of <c>verify</c>: has the runtime resolve, load and compile everything in an assembly.
/// </summary>
internal static class VerifyWorker
{
    public const string Argument = "--verify-worker";

    public static int Run()
    {
        var channel = new WorkerChannel(VerifyJson.Default);
        while (true)
        {
            Verify(channel.Receive<VerifyRequest>(), channel);
            channel.Send(new VerifyNews(VerifyEvent.Finished));
        }
    }

    private static void Verify(VerifyRequest request, WorkerChannel channel)
    {
        Module module;
        try
        {
            module = new FileLoadContext(request.References, isCollectible: false)
                .LoadFile(request.Path).ManifestModule;

            // The runtime would run the initializer before the first method it compiles, and blame that method.
            RuntimeHelpers.RunModuleConstructor(module.ModuleHandle);
        }
        catch (Exception exception)
        {
            channel.Send(new VerifyNews(VerifyEvent.Failed, Cause: Describe(exception)));
            return;
        }

        var tokens = Steps(request.Path);
        var arguments = new TypeArguments(module);
        for (var step = request.FirstStep; step < tokens.Count; step++)
        {
            var news = new VerifyNews(VerifyEvent.Starting, tokens[step], step, tokens.Count);
            channel.Send(news);
            try
            {
                if (Examine(module, tokens[step], arguments) is { } outcome)
                {
                    channel.Send(news with { Event = outcome });
                }
            }
            catch (Exception exception)
            {
                channel.Send(news with { Event = VerifyEvent.Failed, Cause = Describe(exception) });
            }
        }
    }

    private static List<int> Steps(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        var metadata = image.GetMetadataReader();

        // A member of a generic instance has meaning only inside a method, where compiling resolves it.
        // The first type is <Module>, which reflection does not give out.
        IEnumerable<EntityHandle> handles =
        [
            .. metadata.TypeReferences,
            .. metadata.MemberReferences.Where(each =>
                metadata.GetMemberReference(each).Parent.Kind == HandleKind.TypeReference),
            .. metadata.TypeDefinitions.Skip(1),
            .. metadata.MethodDefinitions.Where(each => metadata.GetMethodDefinition(each).RelativeVirtualAddress != 0),
        ];
        return [.. handles.Select(MetadataTokens.GetToken)];
    }

    private static VerifyEvent? Examine(Module module, int token, TypeArguments arguments)
    {
        if (MetadataTokens.EntityHandle(token).Kind != HandleKind.MethodDefinition)
        {
            _ = module.ResolveMember(token);
            return null;
        }

        var method = module.ResolveMethod(token)!;
        if (arguments.Close(method) is not { } closed)
        {
            return VerifyEvent.Skipped;
        }

        Type[] instantiation =
        [
            .. closed.DeclaringType?.GenericTypeArguments ?? [],
            .. closed.IsGenericMethod ? closed.GetGenericArguments() : [],
        ];

        // PrepareMethod passes over a virtual method that has no entry point yet.
        _ = closed.MethodHandle.GetFunctionPointer();
        RuntimeHelpers.PrepareMethod(closed.MethodHandle, [.. instantiation.Select(type => type.TypeHandle)]);
        return VerifyEvent.Compiled;
    }

    // Reflection wraps what the loader found in a complaint about its own arguments.
    private static string Describe(Exception exception) =>
        exception is ArgumentException or TypeInitializationException && exception.InnerException is { } inner
            ? Describe(inner)
            : $"{exception.GetType().Name}: {Wording.OneLine(exception.Message)}";
}

#if NET
/// <summary>The runtime calls this before <c>Main</c>, where a test project's configuration says so.</summary>
internal static class StartupHook
{
    public static void Initialize() => LayoutWeaver.OutputGuard.Run();
}
#endif

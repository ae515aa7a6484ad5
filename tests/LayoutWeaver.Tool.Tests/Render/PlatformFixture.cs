using LayoutWeaver.Tool.Preview.Platforms;

namespace LayoutWeaver.Tool.Tests.Render;

/// <summary>
/// Gives the tests of this namespace a cache of their own, so that each platform is woven once in a run.
/// </summary>
[SetUpFixture]
internal sealed class PlatformFixture
{
    public static string Cache { get; } = Directory.CreateTempSubdirectory("layoutweaver-cache-").FullName;

    [OneTimeSetUp]
    public static void UseOwnCache()
    {
        Environment.SetEnvironmentVariable(PlatformCache.Variable, Cache);
        Environment.SetEnvironmentVariable(ReadyToRun.Variable, "0");
    }

    [OneTimeTearDown]
    public static void DeleteCache() => Directory.Delete(Cache, recursive: true);
}

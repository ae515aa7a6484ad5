namespace LayoutWeaver.Core.Files;

/// <summary>The folder in which builds and the previewer keep what they wove for a user.</summary>
internal static class UserCache
{
    /// <summary>What has not been used for this long is deleted.</summary>
    public static TimeSpan LongUnused { get; } = TimeSpan.FromDays(30);

    /// <summary>The place where no variable names another. It is a relative path for a user who has no home.</summary>
    public static string DefaultRoot => Path.Combine(
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "LayoutWeaver");
}

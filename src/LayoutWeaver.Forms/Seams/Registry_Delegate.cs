using LayoutWeaver.Forms.Machine;
using Microsoft.Win32;

namespace LayoutWeaver.Forms.Seams;

/// <summary>Takes the place of the class <see cref="Registry"/>, whose fields are null away from Windows.</summary>
internal static class Registry_Delegate
{
    public static readonly RegistryKey ClassesRoot = OpenKey.Hive(RegistryHive.ClassesRoot);
    public static readonly RegistryKey CurrentConfig = OpenKey.Hive(RegistryHive.CurrentConfig);
    public static readonly RegistryKey CurrentUser = OpenKey.Hive(RegistryHive.CurrentUser);
    public static readonly RegistryKey LocalMachine = OpenKey.Hive(RegistryHive.LocalMachine);
    public static readonly RegistryKey PerformanceData = OpenKey.Hive(RegistryHive.PerformanceData);
    public static readonly RegistryKey Users = OpenKey.Hive(RegistryHive.Users);

    public static object? GetValue(string keyName, string? valueName, object? defaultValue) =>
        RegistryKey_Delegate.OpenSubKey(HiveOf(keyName, out var path), path) is { } key
            ? RegistryKey_Delegate.GetValue(key, valueName, defaultValue)
            : null;

    public static void SetValue(string keyName, string? valueName, object value) =>
        SetValue(keyName, valueName, value, RegistryValueKind.Unknown);

    public static void SetValue(string keyName, string? valueName, object value, RegistryValueKind valueKind) =>
        OpenKey.Of(HiveOf(keyName, out var path)).Node.Create(path).Set(valueName ?? "", value, valueKind);

    private static RegistryKey HiveOf(string keyName, out string path)
    {
        ArgumentNullException.ThrowIfNull(keyName);
        var hive = keyName.Split('\\')[0];
        path = keyName[hive.Length..];
        return new[] { ClassesRoot, CurrentConfig, CurrentUser, LocalMachine, PerformanceData, Users }
            .FirstOrDefault(each => OpenKey.Of(each).Name.Equals(hive, StringComparison.OrdinalIgnoreCase))
            ?? throw new ArgumentException($"'{keyName}' does not start with the name of a hive.", nameof(keyName));
    }
}

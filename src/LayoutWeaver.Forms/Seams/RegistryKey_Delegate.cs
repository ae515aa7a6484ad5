using System.Security.AccessControl;
using LayoutWeaver.Forms.Machine;
using Microsoft.Win32;
using Check = Microsoft.Win32.RegistryKeyPermissionCheck;

namespace LayoutWeaver.Forms.Seams;

/// <summary>The members of a key, for the registry in memory. It has one view, and no access control.</summary>
internal static class RegistryKey_Delegate
{
    private const RegistryRights Writing =
        RegistryRights.SetValue | RegistryRights.CreateSubKey | RegistryRights.Delete;

    public static RegistryKey OpenBaseKey(RegistryHive hive, RegistryView view) => OpenKey.Hive(hive, view);

    public static string get_Name(RegistryKey self) => OpenKey.Of(self).Name;

    public static string ToString(RegistryKey self) => get_Name(self);

    public static RegistryView get_View(RegistryKey self) => OpenKey.Of(self).View;

    public static int get_SubKeyCount(RegistryKey self) => GetSubKeyNames(self).Length;

    public static int get_ValueCount(RegistryKey self) => GetValueNames(self).Length;

    public static string[] GetSubKeyNames(RegistryKey self) => OpenKey.Of(self).Node.ChildNames;

    public static string[] GetValueNames(RegistryKey self) =>
        OpenKey.Of(self).Node.Use(values => values.Keys.ToArray());

    public static RegistryKey? OpenSubKey(RegistryKey self, string name) => OpenSubKey(self, name, writable: false);

    public static RegistryKey? OpenSubKey(RegistryKey self, string name, bool writable)
    {
        ArgumentNullException.ThrowIfNull(name);
        var key = OpenKey.Of(self);
        return key.Node.Find(name) is { } found ? key.Child(name, found, writable) : null;
    }

    public static RegistryKey? OpenSubKey(RegistryKey self, string name, Check check) =>
        OpenSubKey(self, name, check == Check.ReadWriteSubTree);

    public static RegistryKey? OpenSubKey(RegistryKey self, string name, RegistryRights rights) =>
        OpenSubKey(self, name, (rights & Writing) != 0);

    public static RegistryKey? OpenSubKey(RegistryKey self, string name, Check check, RegistryRights rights) =>
        OpenSubKey(self, name, check);

    public static RegistryKey CreateSubKey(RegistryKey self, string subkey) =>
        CreateSubKey(self, subkey, writable: true);

    public static RegistryKey CreateSubKey(RegistryKey self, string subkey, bool writable)
    {
        ArgumentNullException.ThrowIfNull(subkey);
        var key = OpenKey.Of(self);
        return key.Child(subkey, key.WritableNode.Create(subkey), writable);
    }

    public static RegistryKey CreateSubKey(RegistryKey self, string subkey, bool writable, RegistryOptions options) =>
        CreateSubKey(self, subkey, writable);

    public static RegistryKey CreateSubKey(RegistryKey self, string subkey, Check check) =>
        CreateSubKey(self, subkey, check != Check.ReadSubTree);

    public static RegistryKey CreateSubKey(RegistryKey self, string subkey, Check check, RegistryOptions options) =>
        CreateSubKey(self, subkey, check);

    public static void DeleteSubKey(RegistryKey self, string subkey) =>
        DeleteSubKey(self, subkey, throwOnMissing: true);

    public static void DeleteSubKey(RegistryKey self, string subkey, bool throwOnMissing)
    {
        if (OpenKey.Of(self).WritableNode.Find(subkey) is { ChildNames.Length: > 0 })
        {
            throw new InvalidOperationException($"The registry key {subkey} has subkeys. Use DeleteSubKeyTree.");
        }

        DeleteSubKeyTree(self, subkey, throwOnMissing);
    }

    public static void DeleteSubKeyTree(RegistryKey self, string subkey) =>
        DeleteSubKeyTree(self, subkey, throwOnMissing: true);

    public static void DeleteSubKeyTree(RegistryKey self, string subkey, bool throwOnMissing)
    {
        var found = OpenKey.Of(self).WritableNode.Find(subkey);
        found?.Delete();
        if (found is null && throwOnMissing)
        {
            throw new ArgumentException($"There is no registry key {subkey} to delete.", nameof(subkey));
        }
    }

    public static object? GetValue(RegistryKey self, string? name) => GetValue(self, name, defaultValue: null);

    public static object? GetValue(RegistryKey self, string? name, object? defaultValue) =>
        GetValue(self, name, defaultValue, RegistryValueOptions.None);

    public static object? GetValue(
        RegistryKey self, string? name, object? defaultValue, RegistryValueOptions options) =>
        Find(self, name)?.Read(options) ?? defaultValue;

    public static RegistryValueKind GetValueKind(RegistryKey self, string? name) =>
        Find(self, name)?.Kind ?? throw new IOException($"The registry key {get_Name(self)} has no value '{name}'.");

    public static void SetValue(RegistryKey self, string? name, object value) =>
        SetValue(self, name, value, RegistryValueKind.Unknown);

    public static void SetValue(RegistryKey self, string? name, object value, RegistryValueKind kind) =>
        OpenKey.Of(self).WritableNode.Set(name ?? "", value, kind);

    public static void DeleteValue(RegistryKey self, string name) => DeleteValue(self, name, throwOnMissing: true);

    public static void DeleteValue(RegistryKey self, string name, bool throwOnMissing)
    {
        if (!OpenKey.Of(self).WritableNode.Use(values => values.Remove(name ?? "")) && throwOnMissing)
        {
            throw new ArgumentException($"There is no registry value '{name}' to delete.", nameof(name));
        }
    }

    /// <summary>All is written at once.</summary>
    public static void Flush(RegistryKey self) => _ = OpenKey.Of(self).Node;

    public static void Close(RegistryKey self) => OpenKey.Of(self).Close();

    public static void Dispose(RegistryKey self) => Close(self);

    private static RegistryValue? Find(RegistryKey self, string? name) =>
        OpenKey.Of(self).Node.Use(values => values.GetValueOrDefault(name ?? ""));
}

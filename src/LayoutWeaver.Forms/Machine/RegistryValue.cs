using System.Globalization;
using Microsoft.Win32;
using static Microsoft.Win32.RegistryValueKind;

namespace LayoutWeaver.Forms.Machine;

/// <summary>A value, converted as <c>RegistryKey.SetValue</c> converts it.</summary>
internal sealed record RegistryValue(object Data, RegistryValueKind Kind)
{
    public static RegistryValue Of(object data, RegistryValueKind kind)
    {
        ArgumentNullException.ThrowIfNull(data, "value");
        kind = kind == Unknown ? KindOf(data) : kind;
        try
        {
            return new(Convert(data, kind), kind);
        }
        catch (Exception exception) when (exception is InvalidCastException or FormatException or OverflowException)
        {
            throw new ArgumentException($"A {data.GetType().Name} cannot be stored as the kind {kind}.", exception);
        }
    }

    public object Read(RegistryValueOptions options) =>
        Kind == ExpandString && !options.HasFlag(RegistryValueOptions.DoNotExpandEnvironmentNames)
            ? Environment.ExpandEnvironmentVariables((string)Data)
            : (Data as Array)?.Clone() ?? Data;

    private static RegistryValueKind KindOf(object data) => data switch
    {
        int => DWord,
        byte[] => Binary,
        string[] => MultiString,
        Array => throw new ArgumentException("Of arrays, the registry stores only those of bytes and of strings."),
        _ => RegistryValueKind.String,
    };

    private static object Convert(object data, RegistryValueKind kind) => kind switch
    {
        RegistryValueKind.String or ExpandString => data.ToString() ?? "",
        DWord => System.Convert.ToInt32(data, CultureInfo.InvariantCulture),
        QWord => System.Convert.ToInt64(data, CultureInfo.InvariantCulture),
        Binary or None => ((byte[])data).Clone(),
        MultiString => ((string[])data).Clone(),
        _ => throw new ArgumentException($"{kind} is no kind of registry value.", nameof(kind)),
    };
}

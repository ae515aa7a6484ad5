using System.Globalization;
using System.Text.RegularExpressions;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for shlwapi.dll, with which programs sort and shorten what they show.</summary>
internal static unsafe partial class ShlwApi_Delegate
{
    private const string Ellipsis = "...";

    /// <summary>Ignores case, and takes digits for the number that they spell.</summary>
    public static int StrCmpLogicalW(char* first, char* second)
    {
        var (left, right) = (Digits().Split(new string(first)), Digits().Split(new string(second)));
        var order = left.Zip(right).Select((pair, index) => index % 2 == 0
            ? CultureInfo.InvariantCulture.CompareInfo.Compare(pair.First, pair.Second, CompareOptions.IgnoreCase)
            : Magnitude(pair.First).CompareTo(Magnitude(pair.Second)));
        return Math.Sign(order.FirstOrDefault(each => each != 0, left.Length - right.Length));

        static System.Numerics.BigInteger Magnitude(string digits) =>
            System.Numerics.BigInteger.Parse(digits, CultureInfo.InvariantCulture);
    }

    public static bool PathCompactPathExW(nint buffer, char* path, int capacity, int flags) =>
        Memory.WriteText(buffer, capacity, Compact(new string(path), capacity - 1)) >= 0;

    public static bool PathCompactPathExA(nint buffer, nint path, int capacity, int flags) =>
        Ansi.Write(buffer, capacity, Compact(Ansi.Read(path) ?? "", capacity - 1)) >= 0;

    [DoesNothing("No suggestions drop down.")]
    public static HResult SHAutoComplete(Hwnd edit, int sources) => edit.Target is null ? E_INVALIDARG : S_OK;

    /// <summary>The folders give way first, and then the end of the name.</summary>
    private static string Compact(string path, int room)
    {
        var cut = path.LastIndexOfAny(['\\', '/']);
        var name = cut < 0 ? path : Ellipsis + path[cut..];
        return path.Length <= room ? path
            : name.Length <= room ? path[..(room - name.Length)] + name
            : name[..Math.Max(0, room - Ellipsis.Length)] + Ellipsis;
    }

    [GeneratedRegex("([0-9]+)")]
    private static partial Regex Digits();
}

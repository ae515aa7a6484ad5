using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Natives;

// The keyboard's one layout: its keys, their codes and their characters.
internal static unsafe partial class User32_Delegate
{
    private const int NeedsShift = 0x100, KL_NAMELENGTH = 9;
    private const nint KeyboardLayout = (Preferences.Language << 16) | Preferences.Language;

    private static string LayoutName => $"{Preferences.Language:X8}";

    public static nint GetKeyboardLayout(int thread) => KeyboardLayout;

    /// <summary>It is also the next and the previous one.</summary>
    public static nint ActivateKeyboardLayout(nint layout, int flags)
    {
        const nint HKL_PREV = 0, HKL_NEXT = 1;
        return layout is HKL_PREV or HKL_NEXT or KeyboardLayout ? KeyboardLayout : ERROR_INVALID_HANDLE.Fail<nint>();
    }

    public static int GetKeyboardLayoutList(int capacity, nint layouts)
    {
        Memory.WriteOptional(layouts, KeyboardLayout);
        return 1;
    }

    public static bool GetKeyboardLayoutNameW(nint buffer) => Memory.WriteText(buffer, KL_NAMELENGTH, LayoutName) > 0;

    public static bool GetKeyboardLayoutNameA(nint buffer) => Ansi.Write(buffer, KL_NAMELENGTH, LayoutName) > 0;

    public static short VkKeyScanW(char character) => KeyboardMap.KeyFor(character) is var key and not Keys.None
        ? (short)((int)(key & Keys.KeyCode) | (key.HasFlag(Keys.Shift) ? NeedsShift : 0))
        : (short)-1;

    public static short VkKeyScanA(byte character) => VkKeyScanW((char)character);

    public static short VkKeyScanExW(char character, nint layout) => VkKeyScanW(character);

    public static short VkKeyScanExA(byte character, nint layout) => VkKeyScanA(character);

    public static int OemKeyScan(ushort character) => -1;

    public static int MapVirtualKeyW(int code, int kind)
    {
        const int MAPVK_VSC_TO_VK = 1, MAPVK_VK_TO_CHAR = 2, MAPVK_VSC_TO_VK_EX = 3;
        return kind switch
        {
            MAPVK_VSC_TO_VK or MAPVK_VSC_TO_VK_EX => (int)ScanCodes.KeyAt(code),
            MAPVK_VK_TO_CHAR => char.ToUpperInvariant(KeyboardMap.CharacterFor((Keys)code) ?? default),
            _ => ScanCodes.Of((Keys)code),
        };
    }

    public static int MapVirtualKeyA(int code, int kind) => MapVirtualKeyW(code, kind);

    public static int MapVirtualKeyExW(int code, int kind, nint layout) => MapVirtualKeyW(code, kind);

    public static int MapVirtualKeyExA(int code, int kind, nint layout) => MapVirtualKeyW(code, kind);

    public static int GetKeyNameTextW(int details, nint buffer, int capacity) =>
        Memory.WriteText(buffer, capacity, KeyName(details));

    public static int GetKeyNameTextA(int details, nint buffer, int capacity) =>
        Ansi.Write(buffer, capacity, KeyName(details));

    public static int ToUnicode(Keys key, int scan, byte* keys, char* buffer, int capacity, int flags) =>
        Memory.WriteText((nint)buffer, capacity, $"{CharacterOf(key, keys)}");

    public static int ToUnicodeEx(Keys key, int scan, byte* keys, char* buffer, int capacity, int flags, nint layout) =>
        ToUnicode(key, scan, keys, buffer, capacity, flags);

    public static int ToAscii(Keys key, int scan, byte* keys, ushort* character, int flags) =>
        (*character = CharacterOf(key, keys) ?? default) == 0 ? 0 : 1;

    public static int ToAsciiEx(Keys key, int scan, byte* keys, ushort* character, int flags, nint layout) =>
        ToAscii(key, scan, keys, character, flags);

    private static char? CharacterOf(Keys key, byte* keys) => KeyboardMap.CharacterFor(key
        | (keys[(int)Keys.ShiftKey] >= KeyIsDown ? Keys.Shift : 0)
        | (keys[(int)Keys.ControlKey] >= KeyIsDown ? Keys.Control : 0));

    private static string KeyName(int details) =>
        ScanCodes.NameOf((byte)(details >> 16), ((KeystrokeFlags)(details >> 16)).HasFlag(KF_EXTENDED));
}

using System.Security.Principal;
using LayoutWeaver.Forms.Machine;

namespace LayoutWeaver.Forms.Seams;

/// <summary>The ways in which a program asks who its user is, and whether that is an administrator.</summary>
internal static class User_Delegate
{
    public static WindowsIdentity GetCurrent() => CurrentUser.Identity;

    public static WindowsIdentity? GetCurrent(bool ifImpersonating) => ifImpersonating ? null : GetCurrent();

    public static WindowsIdentity GetCurrent(TokenAccessLevels access) => GetCurrent();

    public static SecurityIdentifier get_User(WindowsIdentity self) => CurrentUser.NewSid(CurrentUser.Sid);

    public static SecurityIdentifier get_Owner(WindowsIdentity self) => get_User(self);

    public static WindowsPrincipal Constructor(WindowsIdentity identity) =>
        identity is null ? throw new ArgumentNullException(nameof(identity)) : CurrentUser.Principal;

    public static SecurityIdentifier Constructor(string text) => CurrentUser.NewSid(text);

    public static SecurityIdentifier Constructor(WellKnownSidType type, SecurityIdentifier? domain) =>
        CurrentUser.NewSid(TextOf(type) ?? throw new NotSupportedException($"The SID of {type} is not known here."));

    public static string get_Value(SecurityIdentifier self) => CurrentUser.TextOf(self);

    public static bool IsWellKnown(SecurityIdentifier self, WellKnownSidType type) => get_Value(self) == TextOf(type);

    private static string? TextOf(WellKnownSidType type) => type switch
    {
        WellKnownSidType.WorldSid => "S-1-1-0",
        WellKnownSidType.LocalSystemSid => "S-1-5-18",
        WellKnownSidType.BuiltinAdministratorsSid => "S-1-5-32-544",
        WellKnownSidType.BuiltinUsersSid => CurrentUser.UsersSid,
        _ => null,
    };
}

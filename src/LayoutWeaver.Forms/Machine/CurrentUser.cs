using System.Runtime.CompilerServices;
using System.Security.Claims;
using System.Security.Principal;

namespace LayoutWeaver.Forms.Machine;

/// <summary>
/// The process's user, as a standard user of Windows. The base classes throw when constructed away from Windows, so
/// the instances are blank, and override what is asked of them.
/// </summary>
internal static class CurrentUser
{
    /// <summary>The first account of a made-up computer.</summary>
    public const string Sid = "S-1-5-21-0-0-0-1000";

    public const string UsersSid = "S-1-5-32-545";

    private static readonly ConditionalWeakTable<SecurityIdentifier, string> Sids = [];

    public static WindowsIdentity Identity { get; } = Blank<UserIdentity>();

    public static WindowsPrincipal Principal { get; } = Blank<UserPrincipal>();

    public static SecurityIdentifier NewSid(string text)
    {
        var sid = Blank<SecurityIdentifier>();
        Sids.Add(sid, text);
        return sid;
    }

    public static string TextOf(SecurityIdentifier sid) => Sids.GetValue(sid, real => real.Value);

    private static T Blank<T>() => (T)RuntimeHelpers.GetUninitializedObject(typeof(T));

    private sealed class UserIdentity() : WindowsIdentity(userToken: 0)
    {
        public override string Name => $@"{Environment.UserDomainName}\{Environment.UserName}";

        public override bool IsAuthenticated => true;

        public override bool IsAnonymous => false;

        public override bool IsGuest => false;

        public override bool IsSystem => false;

        public override IEnumerable<Claim> Claims => [new(ClaimTypes.Name, Name), new(ClaimTypes.PrimarySid, Sid)];

        public override IEnumerable<Claim> UserClaims => Claims;
    }

    private sealed class UserPrincipal() : WindowsPrincipal(CurrentUser.Identity)
    {
        public override IIdentity Identity => CurrentUser.Identity;

        public override IEnumerable<ClaimsIdentity> Identities => [CurrentUser.Identity];

        public override IEnumerable<Claim> UserClaims => CurrentUser.Identity.Claims;

        public override bool IsInRole(WindowsBuiltInRole role) => role == WindowsBuiltInRole.User;

        public override bool IsInRole(int rid) => IsInRole((WindowsBuiltInRole)rid);

        public override bool IsInRole(SecurityIdentifier sid) => TextOf(sid) is Sid or UsersSid;

        public override bool IsInRole(string role) => role?.ToUpperInvariant() is "USERS" or @"BUILTIN\USERS";
    }
}

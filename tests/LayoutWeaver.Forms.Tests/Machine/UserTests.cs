using System.Runtime.InteropServices;
using System.Security.Principal;
using Microsoft.VisualBasic.ApplicationServices;

namespace LayoutWeaver.Forms.Tests.Machine;

public class UserTests : FormTest
{
    [Test]
    public void TheProgramLiesInItsOutputFolder() => Assert.That(
        Path.GetDirectoryName(Application.ExecutablePath), Is.SamePath(AppContext.BaseDirectory));

    [Test]
    [Platform(Exclude = "Win", Reason = "There the user is the real one.")]
    public void TheUserIsNoAdministrator()
    {
        using var identity = WindowsIdentity.GetCurrent();
        var principal = new WindowsPrincipal(identity);

        Assert.That(identity.Name, Does.EndWith(@"\" + Environment.UserName));
        Assert.That(identity.User!.Value, Does.StartWith("S-1-5-21-"));
        Assert.That(principal.IsInRole(WindowsBuiltInRole.User));
        Assert.That(principal.IsInRole(WindowsBuiltInRole.Administrator), Is.False);
        Assert.That(
            principal.IsInRole(new SecurityIdentifier(WellKnownSidType.BuiltinAdministratorsSid, null)), Is.False);
    }

    [Test]
    public async Task VisualBasicsApplicationFrameworkRuns()
    {
        var title = "";

        await Headless.RunApplicationAsync(
            () => new BasicApplication().Run([]), () => Task.FromResult(title = Headless.FindForm<Form>().Text));

        Assert.That(title, Is.EqualTo("Basic"));
    }

    [Test]
    public void TheComputerIsOnTheMains() =>
        Assert.That(SystemInformation.PowerStatus.PowerLineStatus, Is.EqualTo(PowerLineStatus.Online));

    [Test]
    public void TheTaskbarIsCreatedAndCalledThroughAnyInterface() =>
        Assert.That(((ITaskbar)new AnyName()).HrInit(), Is.Zero);

    [ComImport]
    [Guid("56FDF342-FD6D-11d0-958A-006097C9A090")]
    [InterfaceType(ComInterfaceType.InterfaceIsIUnknown)]
    private interface ITaskbar
    {
        [PreserveSig]
        int HrInit();
    }

    [ComImport]
    [Guid("56FDF344-FD6D-11d0-958A-006097C9A090")]
    private class AnyName;

    private sealed class BasicApplication() : WindowsFormsApplicationBase(AuthenticationMode.Windows)
    {
        protected override void OnCreateMainForm() => MainForm = new Form { Text = "Basic" };
    }
}

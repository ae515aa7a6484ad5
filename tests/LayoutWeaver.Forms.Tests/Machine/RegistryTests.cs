using Microsoft.Win32;

namespace LayoutWeaver.Forms.Tests.Machine;

public class RegistryTests : FormTest
{
    [SetUp]
    public void Isolate() => Own(InMemoryRegistry.Isolate());

    [Test]
    public void WhatIsWrittenIsReadInAnyCaseUntilAReset()
    {
        using (var key = Registry.CurrentUser.CreateSubKey(@"Software\Acme\"))
        {
            key.SetValue("Count", 3);
            key.SetValue("Size", 4L);
            key.SetValue("Big", 5, RegistryValueKind.QWord);
        }

        using (var key = Registry.CurrentUser.OpenSubKey("SOFTWARE")!.OpenSubKey("acme")!)
        {
            Assert.That(
                key.GetValueNames().Select(name => key.GetValue(name)), Is.EqualTo(new object[] { 3, "4", 5L }));
            Assert.That((key.Name, key.GetValue("absent", 9)), Is.EqualTo((@"HKEY_CURRENT_USER\SOFTWARE\acme", 9)));
            Assert.That(() => key.SetValue("x", 1), Throws.TypeOf<UnauthorizedAccessException>());
        }

        Assert.That(Registry.GetValue(@"HKEY_CURRENT_USER\Software\Acme", "count", null), Is.EqualTo(3));
        InMemoryRegistry.Reset();
        Assert.That(Registry.GetValue(@"HKEY_CURRENT_USER\Software\Acme", "count", 1), Is.Null);
    }

    [Test]
    public void KeysAreDeletedAsOnWindows()
    {
        var leaf = Registry.LocalMachine.CreateSubKey(@"Software\A\B");
        var software =
            RegistryKey.OpenBaseKey(RegistryHive.LocalMachine, RegistryView.Registry64).OpenSubKey("Software", true)!;

        Assert.That(() => software.DeleteSubKey("A"), Throws.InvalidOperationException);
        software.DeleteSubKeyTree("A");

        Assert.That(software.GetSubKeyNames(), Does.Not.Contain("A"));
        Assert.That(() => software.DeleteSubKeyTree("A"), Throws.ArgumentException);
        Assert.That(() => leaf.SetValue("x", 1), Throws.TypeOf<IOException>());
    }

    [Test]
    public void WindowsFormsSharesItAndAnInnerScopeDoesNot()
    {
        Application.UserAppDataRegistry.SetValue("seen", "yes");
        var path = Application.UserAppDataRegistry.Name;

        using (InMemoryRegistry.Isolate())
        {
            Assert.That(Registry.GetValue(path, "seen", null), Is.Null);
        }

        Assert.That(Registry.GetValue(path, "seen", null), Is.EqualTo("yes"));
    }

    [Test]
    public void AMemberThatIsNotBuiltNamesItself() =>
        Assert.That(
            () => Registry.CurrentUser.Handle, Throws.TypeOf<NotSupportedException>().With.Message.Contains("Handle"));
}

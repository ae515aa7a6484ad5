using System.Runtime.CompilerServices;
using LayoutWeaver.Forms.Driving;

namespace LayoutWeaver.Forms.Seams;

internal static class SynchronizationContext_Delegate
{
    /// <summary>
    /// Windows Forms installs its context under a plain async test too, whose thread may never look again.
    /// </summary>
    public static void Post(WindowsFormsSynchronizationContext self, SendOrPostCallback d, object? state)
    {
        var work = Affinity.OwnerOf(Receiver(self))?.Errands.Insure(() => d(state), outer: null) ?? (() => d(state));
        Post_Original(self, _ => work(), null);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_controlToSendTo")]
    private static extern ref Control? Receiver(WindowsFormsSynchronizationContext self);

    [Original]
    private static extern void Post_Original(
        WindowsFormsSynchronizationContext self, SendOrPostCallback d, object? state);
}

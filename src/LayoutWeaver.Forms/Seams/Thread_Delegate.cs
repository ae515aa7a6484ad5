using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Machine;

namespace LayoutWeaver.Forms.Seams;

/// <summary>Apartments, which .NET refuses away from Windows.</summary>
internal static class Thread_Delegate
{
    public static ApartmentState GetApartmentState(Thread self) => Apartments.Of(self);

    public static bool TrySetApartmentState(Thread self, ApartmentState state)
    {
        var isSet = Apartments.TrySet(self, state);
        if (isSet && state == ApartmentState.STA)
        {
            ThreadClipboard.Current.ShareWith(self);
        }

        return isSet;
    }

    public static void SetApartmentState(Thread self, ApartmentState state)
    {
        if (!TrySetApartmentState(self, state))
        {
            throw new InvalidOperationException(
                $"The thread is in the apartment {Apartments.Of(self)}, and cannot change to {state}.");
        }
    }

    // Test frameworks ask these before they give a test an apartment, and otherwise drop or fail it.
    public static bool IsWindows() => true;

    public static bool IsOSPlatform(OSPlatform osPlatform) => osPlatform == OSPlatform.Windows;
}

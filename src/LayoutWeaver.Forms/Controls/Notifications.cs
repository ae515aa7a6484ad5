using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>What a control and its parts need of their window.</summary>
internal static class Notifications
{
    /// <summary>LPSTR_TEXTCALLBACK, which stands where the address of a string would.</summary>
    public const nint TextCallback = -1;

    extension(Window window)
    {
        /// <summary>Tests any of the sixteen style bits that each class of control defines for itself.</summary>
        public bool HasStyle<TStyles>(TStyles bits)
            where TStyles : unmanaged, Enum => ((int)window.Style & bits.Code()) != 0;

        public NotifyHeader Announce<TNotification>(TNotification code)
            where TNotification : unmanaged, Enum => new(window.Handle, window.Id, code.Code());

        /// <summary>Sends the parent a WM_NOTIFY that it may fill in, and returns its answer.</summary>
        public nint Ask<T>(ref T notification)
            where T : unmanaged =>
            window.IsAlive ? window.Parent?.Send(WM_NOTIFY, window.Id, ref notification) ?? 0 : 0;

        /// <summary>Sends the parent a WM_NOTIFY, and returns whether it objects.</summary>
        public bool Tell<T>(T notification)
            where T : unmanaged => (int)window.Ask(ref notification) != 0;

        /// <summary>Sends the parent an NMLVKEYDOWN or an NMTVKEYDOWN, which are alike.</summary>
        public void TellKey<TNotification>(TNotification code, Keys key)
            where TNotification : unmanaged, Enum => window.Tell(new KeyNews(window.Announce(code), (ushort)key, 0));

        /// <summary>Ends a right click: with the context menu, unless the parent has dealt with the click.</summary>
        public void TellRightClick<T>(T notification, Point point)
            where T : unmanaged
        {
            var at = Coordinates.ToScreen(window, point);
            if (!window.Tell(notification))
            {
                window.Send(WM_CONTEXTMENU, window.Handle, WindowMessage.Pack(at.X, at.Y));
            }
        }
    }

    /// <summary>The text of an item, or null if its owner wants to be asked each time.</summary>
    public static string? ReadItemText(nint address) => address == TextCallback ? null : Memory.ReadText(address);

    /// <summary>Keeps a string at one address for the length of a call. Null has the address zero.</summary>
    public static unsafe T WithAddress<T>(string? text, Func<nint, T> use)
    {
        fixed (char* address = text)
        {
            return use((nint)address);
        }
    }

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private record struct KeyNews(NotifyHeader Header, ushort Key, int Flags);
}

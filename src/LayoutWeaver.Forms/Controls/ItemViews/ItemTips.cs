using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Controls.Tips;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>Keeps the item under the pointer as a tool of the view's tip, which is made when first needed.</summary>
internal sealed class ItemTips(Window window)
{
    private const int INFOTIPSIZE = 1024;

    private readonly AreaTips tips = new(window);
    private Rectangle? hovered;

    // The tip reads it after the notification has returned.
    private char[] Text => field ??= GC.AllocateArray<char>(INFOTIPSIZE, pinned: true);

    public nint Handle => tips.Tip?.Handle ?? 0;

    /// <summary>Takes the program's tip in place of its own, and returns the one before.</summary>
    public nint Use(nint tip)
    {
        (var previous, hovered) = (Handle, null);
        tips.Use(Window.Find(tip));
        return previous;
    }

    public void Hover(Rectangle? item)
    {
        if (item == hovered)
        {
            return;
        }

        if (tips.Tip is not { IsAlive: true })
        {
            tips.CreateOwn();
        }

        tips.Update((hovered = item) is { } area ? [area] : []);
    }

    public void Destroy()
    {
        Use(0);
        tips.DestroyOwn();
    }

    /// <summary>Answers the tip's request for its text by asking the parent about a list's item.</summary>
    public void AskFor(int item, ref Tool.TextRequest request)
    {
        const int LVGIT_UNFOLDED = 1;
        (Text[0], request.Text) = ('\0', Marshal.UnsafeAddrOfPinnedArrayElement(Text, 0));
        window.Tell(new Question(
            window.Announce(LVN_GETINFOTIPW), LVGIT_UNFOLDED, request.Text, INFOTIPSIZE - 1, item, 0, 0));
    }

    /// <summary>NMLVGETINFOTIPW.</summary>
    private readonly record struct Question(
        NotifyHeader Header, int Flags, nint Text, int Capacity, int Item, int Column, nint Key);
}

using System.Runtime.CompilerServices;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Tips;

/// <summary>
/// Keeps a tool for each of some areas of a control in its tip, which asks for the text when it needs it.
/// </summary>
internal sealed class AreaTips(Window window)
{
    private Window? own;
    private int count;

    public Window? Tip { get; private set; }

    public void CreateOwn() =>
        Tip = own = Lifetime.Create(SystemClasses.Resolve("tooltips_class32"), new CreationInfo { Style = WS_POPUP });

    public void DestroyOwn() => own?.Destroy();

    public void Use(Window? tip)
    {
        Update([]);
        Tip = tip;
    }

    /// <summary>The areas are read only if there is a tip.</summary>
    public void Update(IEnumerable<Rectangle> areas)
    {
        own?.Owner = window.Root;
        for (; count > 0; count--)
        {
            Send(TTM_DELTOOLW, count - 1, default);
        }

        foreach (var bounds in Tip is null ? [] : areas)
        {
            Send(TTM_ADDTOOLW, count++, bounds);
        }
    }

    private void Send(ToolTipMessage id, int index, Rectangle bounds)
    {
        var info = new Tool.Info(
            Unsafe.SizeOf<Tool.Info>(), TTF_SUBCLASS, window.Handle, index, bounds, 0, Notifications.TextCallback);
        Tip?.Send((MessageId)id, 0, ref info);
    }
}

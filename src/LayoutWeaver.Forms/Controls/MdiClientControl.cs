using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>The workspace of a multiple-document form, which knows its active child and can arrange them all.</summary>
internal sealed class MdiClientControl(Window window) : NativeControl(window)
{
    private Window? active;

    /// <summary>DefMDIChildProc.</summary>
    public static nint ProcessForChild(Window child, WindowMessage message)
    {
        var client = child.Parent?.Native as MdiClientControl;
        if (message.Id is WM_SETFOCUS or WM_CHILDACTIVATE)
        {
            client?.Activate(child);
        }
        else if (message.Id == WM_CLOSE && client?.active == child)
        {
            client.Activate(child.Siblings.FrontToBack.FirstOrDefault(other => other != child && other.IsVisible));
        }
        else if (message.Id == WM_GETMINMAXINFO && client is not null)
        {
            ref var limits = ref message.Data<SizeLimits>();
            var bounds = client.Maximized(child);
            (limits.MaximizedLocation, limits.MaximizedSize) = (bounds.Location, bounds.Size);
        }

        return DefaultProcedure.Process(child, message);
    }

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_NCCALCSIZE:
                Window.Set(WS_HSCROLL | WS_VSCROLL, false);
                return base.Process(message);
            case WM_SIZE:
                foreach (var child in Window.Children.FrontToBack.Where(child => child.Has(WS_MAXIMIZE)))
                {
                    child.Move(Maximized(child));
                }

                return 0;
            case WM_ERASEBKGND:
                Paint(DeviceContext.From(message.W), Window.ClientRectangle);
                return 1;
            case WM_MDIACTIVATE:
                Activate(Window.Find(message.W));
                return 0;
            case WM_MDIGETACTIVE:
                return active is { IsAlive: true } ? active.Handle : 0;
            case WM_MDITILE or WM_MDICASCADE:
                Arrange(message);
                return 1;
            default:
                return base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client) => context.Fill(client, Palette.Workspace);

    /// <summary>
    /// A maximized child fills the workspace with its client area, and has its title bar out of sight.
    /// </summary>
    private Rectangle Maximized(Window child) =>
        Window.ClientRectangle.Inset(Padding.Empty - Metrics.Current.NonClient(child.Style, child.ExtendedStyle));

    private void Activate(Window? child)
    {
        if (child == active)
        {
            return;
        }

        (var previous, active) = (active, child);
        var news = new WindowMessage(WM_MDIACTIVATE, previous?.Handle ?? 0, child?.Handle ?? 0);
        previous?.Send(news);
        child?.SetPosition(0, default, Placement.InPlace | SWP_NOACTIVATE);
        child?.Send(news);
    }

    private void Arrange(WindowMessage request)
    {
        var children = Window.Children.BackToFront.Where(child => child.Has(WS_VISIBLE)).ToList();
        var (room, step, count) = (Window.ClientArea.Size, Placement.CascadeStep, children.Count);
        foreach (var (index, child) in children.Index())
        {
            child.ChangeState(0);
            child.Move(request switch
            {
                { Id: WM_MDICASCADE } =>
                    new Rectangle(new Point(index * step, index * step), Placement.DefaultSize(room)),
                { W: (nint)MDITILE_VERTICAL } =>
                    new Rectangle(index * (room.Width / count), 0, room.Width / count, room.Height),
                _ => new Rectangle(0, index * (room.Height / count), room.Width, room.Height / count),
            });
        }
    }
}

using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>The workspace of a multiple-document form, which knows its active child and can arrange them all.</summary>
internal sealed class MdiClientControl(Window window) : NativeControl(window)
{
    private const int Tile = 0x226, Cascade = 0x227, GetActive = 0x229;

    private Window? active;

    /// <summary>DefMDIChildProc.</summary>
    public static nint ProcessForChild(Window child, WindowMessage message)
    {
        var client = child.Parent?.Native as MdiClientControl;
        if (message.Id is WM.SetFocus or WM.ChildActivate)
        {
            client?.Activate(child);
        }
        else if (message.Id == WM.Close && client?.active == child)
        {
            client.Activate(child.Siblings.FrontToBack.FirstOrDefault(other => other != child && other.IsVisible));
        }

        return DefaultProcedure.Process(child, message);
    }

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM.NonClientCalculateSize:
                Window.Set(WindowStyles.HorizontalScroll | WindowStyles.VerticalScroll, false);
                return base.Process(message);
            case WM.EraseBackground:
                Paint(DeviceContext.From(message.W), Window.ClientRectangle);
                return 1;
            case WM.MdiActivate:
                Activate(Window.Find(message.W));
                return 0;
            case GetActive:
                return active is { IsAlive: true } ? active.Handle : 0;
            case Tile or Cascade:
                Arrange(message);
                return 1;
            default:
                return base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client) => context.Fill(client, Palette.Workspace);

    private void Activate(Window? child)
    {
        if (child == active)
        {
            return;
        }

        (var previous, active) = (active, child);
        var news = new WindowMessage(WM.MdiActivate, previous?.Handle ?? 0, child?.Handle ?? 0);
        previous?.Send(news);
        child?.SetPosition(0, default, PositionFlags.InPlace | PositionFlags.NoActivate);
        child?.Send(news);
    }

    private void Arrange(WindowMessage request)
    {
        var children = Window.Children.BackToFront.Where(child => child.Has(WindowStyles.Visible)).ToList();
        var (room, step, count) = (Window.ClientArea.Size, Display.Scale(26), children.Count);
        foreach (var (index, child) in children.Index())
        {
            child.ChangeState(WindowStyles.None);
            child.Move(request switch
            {
                { Id: Cascade } => new Rectangle(new Point(index * step, index * step), room * 3 / 4),
                { W: 0 } => new Rectangle(index * (room.Width / count), 0, room.Width / count, room.Height),
                _ => new Rectangle(0, index * (room.Height / count), room.Width, room.Height / count),
            });
        }
    }
}

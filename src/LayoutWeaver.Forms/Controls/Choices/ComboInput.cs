using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Choices;

/// <summary>Opens and closes the list of a combo box, and tells the parent in the order that Windows does.</summary>
internal sealed class ComboInput(Window window, ComboList list, Action<ComboBoxNotification> tell)
{
    /// <summary>Whether the list is being worked by a key, which leaves it open.</summary>
    private bool isWalking;

    /// <summary>Whether the Down key opens the list, and F4 does not.</summary>
    public bool IsExtended { get; set; }

    public bool React(WindowMessage message)
    {
        switch (message.Id, (Keys)message.W)
        {
            case (WM_KEYDOWN, Keys.F4) when !IsExtended:
            case (WM_KEYDOWN, Keys.Down) when IsExtended && !list.IsOpen:
            case (WM_SYSKEYDOWN, Keys.Up or Keys.Down):
                Toggle();
                return true;
            case (WM_KEYDOWN, Keys.Enter or Keys.Escape):
                Close((Keys)message.W == Keys.Enter ? CBN_SELENDOK : CBN_SELENDCANCEL);
                return true;
            case (WM_KEYDOWN or WM_CHAR, _):
                Walk(message);
                return true;
            case (WM_MOUSEWHEEL, _) when list.IsOpen || list.DropDown is null:
                list.Window.Send(message);
                return true;
            case (WM_MOUSEWHEEL, _):
                for (var notch = 0; notch < Math.Abs(message.WheelNotches()); notch++)
                {
                    Walk(new WindowMessage(WM_KEYDOWN, (nint)(message.WheelNotches() < 0 ? Keys.Up : Keys.Down)));
                }

                return true;
            case (WM_MOUSEMOVE or WM_LBUTTONUP, _) when list.IsOpen:
                // The press that opened the list may be dragged on to an item.
                var point = Coordinates.FromScreen(list.Window, Coordinates.ToScreen(window, message.Point));
                list.Window.Send(message with { L = WindowMessage.Pack(point.X, point.Y) });
                if (message.Id == WM_LBUTTONUP)
                {
                    list.DropDown?.HoldMouse();
                }

                return true;
            case (WM_CANCELMODE, _):
                Close(CBN_SELENDCANCEL);
                return false;
            default:
                return false;
        }
    }

    public void Toggle()
    {
        if (list.IsOpen)
        {
            Close(CBN_SELENDOK);
        }
        else
        {
            Open();
        }
    }

    public void Open()
    {
        if (list.DropDown is { IsOpen: false } dropDown)
        {
            dropDown.IsOpen = true;
            tell(CBN_DROPDOWN);
            list.Show();
        }
    }

    public void Close(ComboBoxNotification outcome)
    {
        if (list.DropDown is { IsOpen: true } dropDown)
        {
            dropDown.Hide();
            list.Items.Hot = null;
            tell(outcome);
            tell(CBN_CLOSEUP);
        }
    }

    /// <summary>Passes on the news that the user has selected an item.</summary>
    public void AnnounceChoice()
    {
        if (!list.IsOpen)
        {
            tell(CBN_SELENDOK);
        }
        else if (!isWalking)
        {
            Close(CBN_SELENDOK);
        }

        tell(CBN_SELCHANGE);
    }

    private void Walk(WindowMessage key)
    {
        isWalking = true;
        try
        {
            list.Window.Send(key);
        }
        finally
        {
            isWalking = false;
        }
    }
}

using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Choices;

/// <summary>What the keyboard and the mouse do to a list box.</summary>
internal sealed class ListBoxInput(
    Window window, ListItems items, ListBoxLayout layout, Action<ListBoxNotification> tell)
{
    /// <summary>The answer to WM_VKEYTOITEM by which a parent says that it has dealt with the key.</summary>
    private const int KeyHandled = -2;

    private bool isPressed;

    private ListBoxStyles Style => (ListBoxStyles)window.Style;

    private bool IsDroppedDown => window.Parent is null && window.Has(WS_POPUP);

    private bool Extends => window.Thread.Input.Pressed.Contains(Keys.ShiftKey);

    private bool Adds => window.Thread.Input.Pressed.Contains(Keys.ControlKey);

    public bool React(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_MOUSEMOVE when IsDroppedDown:
                items.Hot = layout.ItemAt(message.Point) ?? items.Hot;
                return true;
            case WM_LBUTTONUP when IsDroppedDown:
                Announce(Pick(layout.ItemAt(message.Point)));
                return true;
            case WM_LBUTTONDOWN when !IsDroppedDown:
                window.Thread.Input.SetFocus(window);
                isPressed = Pick(layout.ItemAt(message.Point));
                return true;
            case WM_MOUSEMOVE when isPressed && !Style.HasFlag(LBS_MULTIPLESEL):
                Sweep(layout.ItemAt(message.Point));
                return true;
            case WM_LBUTTONUP when isPressed:
                isPressed = false;
                Announce(true);
                return true;
            case WM_LBUTTONDBLCLK when !IsDroppedDown && layout.ItemAt(message.Point) is not null:
                tell(LBN_DBLCLK);
                return true;
            case WM_KEYDOWN when !IsTakenByParent(message):
                Announce((Keys)message.W == Keys.Space ? Toggle() : Walk(ItemFor((Keys)message.W)));
                return true;
            case WM_CHAR when (char)message.W > ' ':
                Announce(Walk(items.Find(((char)message.W).ToString(), items.Selected < 0 ? -1 : items.Caret)));
                return true;
            case WM_MOUSEWHEEL or WM_HSCROLL or WM_VSCROLL:
                layout.Scroll(message);
                return true;
            default:
                return false;
        }
    }

    private bool IsTakenByParent(WindowMessage key) => Style.HasFlag(LBS_WANTKEYBOARDINPUT)
        && window.Parent?.Send(WM_VKEYTOITEM, WindowMessage.Pack(key.Index, items.Caret), window.Handle) == KeyHandled;

    /// <summary>The item that a key moves to.</summary>
    private int? ItemFor(Keys key)
    {
        var (across, page) = (layout.HasColumns ? layout.Rows : 1, Math.Max(1, layout.Rows - 1));
        int? distance = key switch
        {
            Keys.Up => -1,
            Keys.Down => 1,
            Keys.Left => -across,
            Keys.Right => across,
            Keys.PageUp => -page,
            Keys.PageDown => page,
            Keys.Home => -items.Count,
            Keys.End => items.Count,
            _ => null,
        };

        // With nothing selected, the first step only selects the item that has the caret.
        var step = distance == 1 && items.Selected < 0 && !Style.HasFlag(LBS_MULTIPLESEL) ? 0 : distance;
        return step is null ? null : Math.Max(0, Math.Min((items.Hot ?? items.Caret) + step.Value, items.Count - 1));
    }

    /// <summary>Answers a click on an item, and returns whether there was one to select.</summary>
    private bool Pick(int? choice)
    {
        if (choice is not { } index || !MoveCaret(index))
        {
            return false;
        }

        if (Style.HasFlag(LBS_MULTIPLESEL) || (Style.HasFlag(LBS_EXTENDEDSEL) && Adds && !Extends))
        {
            return Toggle();
        }

        Select(index, Extends);
        return true;
    }

    private void Sweep(int? choice)
    {
        if (choice is { } index && index != items.Caret && MoveCaret(index))
        {
            Select(index, extends: true);
        }
    }

    /// <summary>Answers a key that leads to an item, and returns whether the selection changed.</summary>
    private bool Walk(int? choice)
    {
        var before = items.Selection.ToList();
        if (choice is { } index && MoveCaret(index) && !Style.HasFlag(LBS_MULTIPLESEL))
        {
            Select(index, Extends);
        }

        return !before.SequenceEqual(items.Selection);
    }

    private bool MoveCaret(int index)
    {
        if (items[index] is null)
        {
            return false;
        }

        (items.Caret, items.Hot) = (layout.Reveal(index), null);
        return !Style.HasFlag(LBS_NOSEL);
    }

    private void Select(int index, bool extends)
    {
        if (extends && Style.HasFlag(LBS_EXTENDEDSEL))
        {
            if (!Adds)
            {
                items.SelectAll(false);
            }

            items.SelectRange(items.Anchor, index, isSelected: true);
        }
        else
        {
            items.SelectOnly(index);
        }
    }

    private bool Toggle()
    {
        if ((Style & (LBS_MULTIPLESEL | LBS_EXTENDEDSEL)) == 0 || items[items.Caret] is not { } item)
        {
            return false;
        }

        (item.IsSelected, items.Anchor) = (!item.IsSelected, items.Caret);
        return true;
    }

    private void Announce(bool isChanged)
    {
        if (isChanged)
        {
            tell(LBN_SELCHANGE);
        }
    }
}

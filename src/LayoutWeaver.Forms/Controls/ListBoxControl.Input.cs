namespace LayoutWeaver.Forms.Controls;

// What the keyboard and the mouse do to a list box.
internal sealed partial class ListBoxControl
{
    private nint? React(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_LBUTTONDOWN:
                Window.Thread.Input.SetFocus(Window);
                break;
            case WM_LBUTTONUP:
                var toggles = HasStyle(LBS_MULTIPLESEL) || (SelectsMany && Control.ModifierKeys != Keys.None);
                Choose(ItemAt(message.Point), toggles);
                break;
            case WM_KEYDOWN or WM_CHAR:
                Choose(ItemFor(message), toggles: false);
                break;
            default:
                return null;
        }

        UpdateScrollBars();
        return Changed();
    }

    /// <summary>The item that a key moves to.</summary>
    private int? ItemFor(WindowMessage key) => (key.Id, (Keys)key.W) switch
    {
        (WM_CHAR, _) => Items.Find(((char)key.W).ToString(), Items.Selected),
        (_, Keys.Up) => Items.Caret - 1,
        (_, Keys.Down) => Items.Selected < 0 ? 0 : Items.Caret + 1,
        (_, Keys.Home) => 0,
        (_, Keys.End) => Items.Count - 1,
        _ => null,
    };

    private void Choose(int? choice, bool toggles)
    {
        if (choice is not { } index || Items[index] is not { } item || HasStyle(LBS_NOSEL))
        {
            return;
        }

        item.IsSelected = toggles ? !item.IsSelected : Items.SelectOnly(index) == index;
        Items.Caret = Reveal(index);
        Command(LBN_SELCHANGE);
    }
}

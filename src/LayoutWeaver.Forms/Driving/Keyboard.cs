using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Driving;

/// <summary>A test's keyboard. Each key goes to whichever control has the focus by then.</summary>
internal static class Keyboard
{
    public static void Type(Control control, string text)
    {
        Focus(control);
        foreach (var character in text.ReplaceLineEndings("\r"))
        {
            var key = KeyboardMap.KeyFor(character);
            Strike(key == Keys.None ? Keys.Packet : key, character);
        }
    }

    public static void Press(Control control, Keys keys)
    {
        Focus(control);
        Strike(keys, KeyboardMap.CharacterFor(keys));
    }

    private static void Strike(Keys keys, char? character)
    {
        Pump.Play(keys & Keys.Modifiers, new KeyInput(keys & Keys.KeyCode, IsDown: true, character));
        Pump.Play(keys & Keys.Modifiers, new KeyInput(keys & Keys.KeyCode, IsDown: false));
    }

    private static void Focus(Control control)
    {
        Reveal.Show(control);
        Aim.RequireNoModalForm(control, control);
        if (!control.Enabled)
        {
            throw Reveal.Failure(control, "is disabled, so it cannot take the keyboard");
        }

        // An open menu gets the keys of the control that has the focus.
        if (control is ToolStripDropDown || control.ContainsFocus)
        {
            return;
        }

        var holder = UiThread.Current.Input.Focus;
        if (!control.Focus() && !control.ContainsFocus && UiThread.Current.Input.Focus is { } focus)
        {
            throw Reveal.Failure(control, focus == holder
                ? $"cannot take the keyboard, because {Names.Of(focus)} keeps the focus, as when its Validating cancels"
                : $"cannot take the keyboard, because the focus went on to {Names.Of(focus)}");
        }
    }
}

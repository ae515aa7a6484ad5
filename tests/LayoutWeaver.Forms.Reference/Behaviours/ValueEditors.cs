namespace LayoutWeaver.Forms.Reference.Behaviours;

/// <summary>What text boxes, combo boxes and sliders do, as far as that does not depend on fonts.</summary>
internal static class ValueEditors
{
    public static void Text(Journal journal)
    {
        var box = journal.Show(new TextBox { Multiline = true, Size = new Size(300, 100), MaxLength = 9 });
        box.Focus();
        journal.Do("type", () => Journal.Type(box.Handle, "ab\rcd"), State);
        PressEach(journal, box, State, Keys.Home, Keys.Left, Keys.Delete, Keys.End);
        journal.Do("undo", box.Undo, State);
        journal.Do("undo again", box.Undo, State);
        journal.Do("past the limit", () => Journal.Type(box.Handle, "1234567"), State);
        journal.Do(
            "set", () => box.Text = "x\r\ny", () => (box.CanUndo, box.Modified, box.GetFirstCharIndexFromLine(1)));

        object State() => (box.Text.ReplaceLineEndings("/"), box.SelectionStart, box.SelectionLength);
    }

    public static void RichText(Journal journal)
    {
        var box = journal.Show(new RichTextBox { Size = new Size(300, 200) });
        const string Rtf =
            @"{\rtf1\ansi\ansicpg1252{\colortbl;\red1\green2\blue3;}\qc one {\b\cf1 tw\'f6}\par\pard\li600 three\par}";
        journal.Do("load", () => box.Rtf = Rtf, () => (box.Text.ReplaceLineEndings("/"), box.TextLength));
        journal.Do("find", () => box.Find("TW"), Format);
        journal.Do("find word", () => box.Find("three", RichTextBoxFinds.WholeWord), Format);
        journal.Do("find upwards", () => box.Find("e", 0, 6, RichTextBoxFinds.Reverse), Format);
        journal.Do("select all", () => box.Select(0, 10), Format);
        journal.Do(
            "replace", () => box.SelectedText = "a\r\nb", () => (box.Text.ReplaceLineEndings("/"), box.SelectionStart));
        journal.Do("undo", box.Undo, () => (box.Text.ReplaceLineEndings("/"), box.CanRedo));

        object Format() => (
            box.SelectionStart, box.SelectionFont?.Bold, box.SelectionColor.Name, box.SelectionAlignment,
            box.SelectionIndent);
    }

    public static void Combo(Journal journal)
    {
        var combo =
            journal.Show(new ComboBox { DropDownStyle = ComboBoxStyle.DropDownList, Items = { "a", "b", "c" } });
        combo.DropDown += (_, _) => journal.Hear("DropDown");
        combo.DropDownClosed += (_, _) => journal.Hear("DropDownClosed");
        combo.SelectionChangeCommitted += (_, _) => journal.Hear("SelectionChangeCommitted");
        combo.SelectedIndexChanged += (_, _) => journal.Hear("SelectedIndexChanged");
        combo.Focus();
        PressEach(
            journal, combo, () => (combo.SelectedIndex, combo.DroppedDown),
            Keys.Down, Keys.End, Keys.F4, Keys.Up, Keys.Enter, Keys.F4, Keys.Escape);
    }

    public static void Slider(Journal journal)
    {
        var slider = journal.Show(new TrackBar { Maximum = 20 });
        slider.Scroll += (_, _) => journal.Hear("Scroll");
        slider.ValueChanged += (_, _) => journal.Hear("ValueChanged");
        Keys[] keys = [Keys.Right, Keys.PageDown, Keys.Up, Keys.End, Keys.Down, Keys.PageUp, Keys.Home];
        PressEach(journal, slider, () => slider.Value, keys);
    }

    private static void PressEach(Journal journal, Control control, Func<object> result, params Keys[] keys)
    {
        foreach (var key in keys)
        {
            journal.Do(key.ToString(), () => Journal.Press(control.Handle, key), result);
        }
    }
}

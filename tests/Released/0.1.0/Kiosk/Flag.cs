namespace Kiosk;

/// <summary>It has no text, so its picture does not depend on the machine's fonts.</summary>
public class Flag : UserControl
{
    public Flag()
    {
        Size = new Size(60, 30);
        Controls.Add(new Panel { Name = "hoist", BackColor = Color.Navy, Dock = DockStyle.Left, Width = 20 });
        Controls.Add(new Panel { Name = "fly", BackColor = Color.Red, Dock = DockStyle.Right, Width = 20 });
        Controls.Add(new Panel { Name = "spare", Text = "\"furled\"", Visible = false });
    }
}

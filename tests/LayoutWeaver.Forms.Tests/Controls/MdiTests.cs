namespace LayoutWeaver.Forms.Tests.Controls;

public class MdiTests : FormTest
{
    [Test]
    public void A_maximized_child_fills_the_workspace_and_has_its_buttons_on_the_menu_strip()
    {
        var menu = new MenuStrip { Items = { "File" } };
        var form = FormWith(menu);
        (form.IsMdiContainer, form.MainMenuStrip) = (true, menu);
        form.Show();
        var child = new Form { MdiParent = form, BackColor = Color.Red };
        child.Show();

        child.WindowState = FormWindowState.Maximized;

        var workspace = form.Controls.OfType<MdiClient>().Single();
        Assert.That(Picture(form).Extent(Pixels.Red).Size, Is.EqualTo(workspace.ClientSize));
        form.Width += 50;
        Assert.That(child.ClientSize, Is.EqualTo(workspace.ClientSize));
        Headless.Click(menu.Items.Cast<ToolStripItem>().Single(item => item.Text == "&Restore"));
        Assert.That((child.WindowState, menu.Items.Count), Is.EqualTo((FormWindowState.Normal, 1)));
    }
}

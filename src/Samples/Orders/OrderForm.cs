using System.ComponentModel;

namespace Orders;

public sealed partial class OrderForm : Form
{
    private const decimal CreditLimit = 1500;

    private readonly BindingList<OrderLine> lines =
    [
        new() { Code = "PA-4080", Product = "Copy paper A4, box of 5 reams", Quantity = 12, Price = 24.90m },
        new() { Code = "MK-1204", Product = "Whiteboard markers, pack of 4", Quantity = 30, Price = 5.45m },
        new() { Code = "TN-0310", Product = "Toner cartridge, black", Quantity = 4, Price = 68, InStock = false },
        new() { Code = "NB-0596", Product = "Exercise books, ruled", Quantity = 200, Price = 0.85m },
        new() { Code = "ST-0026", Product = "Stapler, full strip", Quantity = 6, Price = 11.20m },
    ];

    public OrderForm()
    {
        InitializeComponent();
        deliveryCombo.SelectedIndex = 0;
        grid.DataSource = lines;
        lines.ListChanged += OnOrderChanged;
        OnOrderChanged(this, EventArgs.Empty);
        foreach (var department in Product.Catalogue.GroupBy(product => product.Department))
        {
            var categories = department.Select(product => product.Category).Distinct();
            categoryTree.Nodes.Add(department.Key).Nodes.AddRange([.. categories.Select(name => new TreeNode(name))]);
        }

        Load += (_, _) => categoryTree.SelectedNode = categoryTree.Nodes[0].FirstNode;
    }

    public decimal Total => Math.Round(lines.Sum(line => line.Amount) * (1 - (discountPercent.Value / 100)), 2);

    private Product? ChosenProduct => productList.SelectedItems.Cast<ListViewItem>().FirstOrDefault()?.Tag as Product;

    private void OnCategoryChosen(object? sender, TreeViewEventArgs e)
    {
        productList.Items.Clear();
        var name = e.Node?.Text;
        foreach (var product in Product.Catalogue.Where(each => each.Category == name || each.Department == name))
        {
            productList.Items.Add(new ListViewItem([product.Name, $"{product.Price:N2}"]) { Tag = product });
        }

        productList.Items[0].Selected = true;
    }

    private void OnProductChosen(object? sender, EventArgs e)
    {
        descriptionText.Clear();
        if (ChosenProduct is not { } product)
        {
            return;
        }

        descriptionText.Text = string.Join('\n', [product.Name, $"Code {product.Code}", .. product.Features]);
        using var bold = new Font(Font, FontStyle.Bold);
        descriptionText.Select(0, product.Name.Length);
        descriptionText.SelectionFont = bold;
        descriptionText.Find(product.Code);
        descriptionText.SelectionColor = Color.Firebrick;
        descriptionText.Select(descriptionText.Find(product.Features[0]), descriptionText.TextLength);
        descriptionText.SelectionBullet = true;
        descriptionText.Select(0, 0);
    }

    private void OnProductActivated(object? sender, EventArgs e)
    {
        if (ChosenProduct is { } product)
        {
            lines.Add(new OrderLine { Code = product.Code, Product = product.Name, Price = product.Price });
        }
    }

    private void OnOrderChanged(object? sender, EventArgs e)
    {
        totalLabel.Text = $"Total: {Total:N2}";
        statusLabel.Text = $"{lines.Count} lines, {lines.Count(line => !line.InStock)} on back order";
        creditBar.Value = (int)Math.Clamp(100 * Total / CreditLimit, 0, 100);
        submitButton.Enabled = lines.Count > 0;
    }

    private void OnNew(object? sender, EventArgs e) => lines.Clear();

    private async void OnSave(object? sender, EventArgs e)
    {
        (saveButton.Enabled, statusLabel.Text) = (false, "Saving");
        await Drafts.SaveAsync([.. lines]);
        (saveButton.Enabled, statusLabel.Text) = (true, $"Draft saved at {DateTime.Now:HH':'mm}");
        noticeTimer.Start();
    }

    private void OnNoticeOver(object? sender, EventArgs e)
    {
        noticeTimer.Stop();
        OnOrderChanged(sender, e);
    }

    private void OnAddressValidating(object? sender, CancelEventArgs e)
    {
        e.Cancel = string.IsNullOrWhiteSpace(addressText.Text);
        statusLabel.Text = e.Cancel ? "Enter an address" : statusLabel.Text;
    }

    private void OnAddLine(object? sender, EventArgs e) => lines.Add(new OrderLine());

    private void OnRemoveLine(object? sender, EventArgs e)
    {
        if (grid.CurrentRow?.DataBoundItem is OrderLine line)
        {
            lines.Remove(line);
        }
    }

    private void OnSettings(object? sender, EventArgs e)
    {
        using var dialog = new SettingsDialog();
        dialog.ShowDialog(this);
    }

    private void OnSubmit(object? sender, EventArgs e)
    {
        var question = $"Send this order for {customerCombo.Text}?";
        if (MessageBox.Show(this, question, Text, MessageBoxButtons.YesNo) == DialogResult.Yes)
        {
            statusLabel.Text = "Sent";
            submitButton.Enabled = false;
        }
    }

    private void OnClose(object? sender, EventArgs e) => Close();
}

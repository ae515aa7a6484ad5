namespace Orders;

partial class OrderForm
{
    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            components?.Dispose();
        }

        base.Dispose(disposing);
    }

    #region Windows Form Designer generated code

    private void InitializeComponent()
    {
        System.ComponentModel.ComponentResourceManager resources = new System.ComponentModel.ComponentResourceManager(typeof(OrderForm));
        components = new System.ComponentModel.Container();
        noticeTimer = new System.Windows.Forms.Timer(components);
        gridMenu = new ContextMenuStrip(components);
        removeThisItem = new ToolStripMenuItem();
        menu = new MenuStrip();
        orderMenu = new ToolStripMenuItem();
        closeItem = new ToolStripMenuItem();
        linesMenu = new ToolStripMenuItem();
        addItem = new ToolStripMenuItem();
        removeItem = new ToolStripMenuItem();
        toolsMenu = new ToolStripMenuItem();
        settingsItem = new ToolStripMenuItem();
        toolbar = new ToolStrip();
        newButton = new ToolStripButton();
        saveButton = new ToolStripButton();
        separator = new ToolStripSeparator();
        addButton = new ToolStripButton();
        removeButton = new ToolStripButton();
        customerGroup = new GroupBox();
        customerTable = new TableLayoutPanel();
        customerLabel = new Label();
        customerCombo = new ComboBox();
        deliveryLabel = new Label();
        deliveryCombo = new ComboBox();
        addressLabel = new Label();
        addressText = new TextBox();
        discountLabel = new Label();
        discountPercent = new NumericUpDown();
        catalogueGroup = new GroupBox();
        categoryTree = new TreeView();
        productList = new ListView();
        nameHeader = new ColumnHeader();
        priceHeader = new ColumnHeader();
        descriptionText = new RichTextBox();
        grid = new DataGridView();
        codeColumn = new DataGridViewTextBoxColumn();
        productColumn = new DataGridViewTextBoxColumn();
        stockColumn = new DataGridViewCheckBoxColumn();
        quantityColumn = new DataGridViewTextBoxColumn();
        priceColumn = new DataGridViewTextBoxColumn();
        amountColumn = new DataGridViewTextBoxColumn();
        receiptCheck = new CheckBox();
        totalLabel = new Label();
        submitButton = new Button();
        closeButton = new Button();
        status = new StatusStrip();
        statusLabel = new ToolStripStatusLabel();
        creditLabel = new ToolStripStatusLabel();
        creditBar = new ToolStripProgressBar();
        menu.SuspendLayout();
        toolbar.SuspendLayout();
        customerGroup.SuspendLayout();
        customerTable.SuspendLayout();
        ((System.ComponentModel.ISupportInitialize)discountPercent).BeginInit();
        catalogueGroup.SuspendLayout();
        ((System.ComponentModel.ISupportInitialize)grid).BeginInit();
        status.SuspendLayout();
        SuspendLayout();
        //
        // menu
        //
        menu.Items.AddRange(new ToolStripItem[] { orderMenu, linesMenu, toolsMenu });
        menu.Location = new Point(0, 0);
        menu.Name = "menu";
        menu.Size = new Size(684, 24);
        //
        // orderMenu
        //
        orderMenu.Name = "orderMenu";
        orderMenu.Text = "&Order";
        orderMenu.DropDownItems.AddRange(new ToolStripItem[] { closeItem });
        //
        // closeItem
        //
        closeItem.Name = "closeItem";
        closeItem.Text = "&Close";
        closeItem.Click += OnClose;
        //
        // linesMenu
        //
        linesMenu.Name = "linesMenu";
        linesMenu.Text = "&Lines";
        linesMenu.DropDownItems.AddRange(new ToolStripItem[] { addItem, removeItem });
        //
        // addItem
        //
        addItem.Name = "addItem";
        addItem.Text = "&Add";
        addItem.Click += OnAddLine;
        //
        // removeItem
        //
        removeItem.Name = "removeItem";
        removeItem.Text = "&Remove";
        removeItem.Click += OnRemoveLine;
        //
        // toolsMenu
        //
        toolsMenu.Name = "toolsMenu";
        toolsMenu.Text = "&Tools";
        toolsMenu.DropDownItems.AddRange(new ToolStripItem[] { settingsItem });
        //
        // settingsItem
        //
        settingsItem.Name = "settingsItem";
        settingsItem.Text = "&Settings...";
        settingsItem.Click += OnSettings;
        //
        // toolbar
        //
        toolbar.Items.AddRange(new ToolStripItem[] { newButton, saveButton, separator, addButton, removeButton });
        toolbar.Location = new Point(0, 24);
        toolbar.Name = "toolbar";
        toolbar.Size = new Size(684, 25);
        //
        // newButton
        //
        newButton.DisplayStyle = ToolStripItemDisplayStyle.Image;
        newButton.Image = (Image)resources.GetObject("newButton.Image");
        newButton.Name = "newButton";
        newButton.Text = "New order";
        newButton.Click += OnNew;
        //
        // saveButton
        //
        saveButton.DisplayStyle = ToolStripItemDisplayStyle.Image;
        saveButton.Image = (Image)resources.GetObject("saveButton.Image");
        saveButton.Name = "saveButton";
        saveButton.Text = "Save draft";
        saveButton.Click += OnSave;
        //
        // separator
        //
        separator.Name = "separator";
        //
        // addButton
        //
        addButton.Image = (Image)resources.GetObject("addButton.Image");
        addButton.Name = "addButton";
        addButton.Text = "Add line";
        addButton.Click += OnAddLine;
        //
        // removeButton
        //
        removeButton.Image = (Image)resources.GetObject("removeButton.Image");
        removeButton.Name = "removeButton";
        removeButton.Text = "Remove line";
        removeButton.Click += OnRemoveLine;
        //
        // customerGroup
        //
        customerGroup.Anchor = AnchorStyles.Top | AnchorStyles.Left | AnchorStyles.Right;
        customerGroup.Controls.Add(customerTable);
        customerGroup.Location = new Point(12, 56);
        customerGroup.Name = "customerGroup";
        customerGroup.Size = new Size(660, 88);
        customerGroup.Text = "Customer";
        //
        // customerTable
        //
        customerTable.ColumnCount = 4;
        customerTable.ColumnStyles.Add(new ColumnStyle());
        customerTable.ColumnStyles.Add(new ColumnStyle(SizeType.Percent, 60F));
        customerTable.ColumnStyles.Add(new ColumnStyle());
        customerTable.ColumnStyles.Add(new ColumnStyle(SizeType.Percent, 40F));
        customerTable.Controls.Add(customerLabel, 0, 0);
        customerTable.Controls.Add(customerCombo, 1, 0);
        customerTable.Controls.Add(deliveryLabel, 2, 0);
        customerTable.Controls.Add(deliveryCombo, 3, 0);
        customerTable.Controls.Add(addressLabel, 0, 1);
        customerTable.Controls.Add(addressText, 1, 1);
        customerTable.Controls.Add(discountLabel, 2, 1);
        customerTable.Controls.Add(discountPercent, 3, 1);
        customerTable.Dock = DockStyle.Fill;
        customerTable.Location = new Point(3, 19);
        customerTable.Name = "customerTable";
        customerTable.Padding = new Padding(4, 0, 4, 4);
        customerTable.RowCount = 2;
        customerTable.RowStyles.Add(new RowStyle(SizeType.Percent, 50F));
        customerTable.RowStyles.Add(new RowStyle(SizeType.Percent, 50F));
        customerTable.Size = new Size(654, 66);
        //
        // customerLabel
        //
        customerLabel.Anchor = AnchorStyles.Left;
        customerLabel.AutoSize = true;
        customerLabel.Name = "customerLabel";
        customerLabel.Text = "&Name:";
        //
        // customerCombo
        //
        customerCombo.Anchor = AnchorStyles.Left | AnchorStyles.Right;
        customerCombo.Items.AddRange(new object[] { "Lakeside Dental Clinic", "Old Mill Bakery", "Riverbank School" });
        customerCombo.Name = "customerCombo";
        customerCombo.Text = "Riverbank School";
        //
        // deliveryLabel
        //
        deliveryLabel.Anchor = AnchorStyles.Left;
        deliveryLabel.AutoSize = true;
        deliveryLabel.Name = "deliveryLabel";
        deliveryLabel.Text = "&Delivery:";
        //
        // deliveryCombo
        //
        deliveryCombo.Anchor = AnchorStyles.Left | AnchorStyles.Right;
        deliveryCombo.DropDownStyle = ComboBoxStyle.DropDownList;
        deliveryCombo.Items.AddRange(new object[] { "Standard (3 to 5 days)", "Next day", "Collection" });
        deliveryCombo.Name = "deliveryCombo";
        //
        // addressLabel
        //
        addressLabel.Anchor = AnchorStyles.Left;
        addressLabel.AutoSize = true;
        addressLabel.Name = "addressLabel";
        addressLabel.Text = "&Address:";
        //
        // addressText
        //
        addressText.Anchor = AnchorStyles.Left | AnchorStyles.Right;
        addressText.Name = "addressText";
        addressText.Text = "14 Weir Lane, Millbrook";
        addressText.Validating += OnAddressValidating;
        //
        // discountLabel
        //
        discountLabel.Anchor = AnchorStyles.Left;
        discountLabel.AutoSize = true;
        discountLabel.Name = "discountLabel";
        discountLabel.Text = "D&iscount (%):";
        //
        // discountPercent
        //
        discountPercent.Anchor = AnchorStyles.Left;
        discountPercent.Margin = new Padding(3, 0, 3, 0);
        discountPercent.Name = "discountPercent";
        discountPercent.Size = new Size(60, 23);
        discountPercent.Value = new decimal(new int[] { 5, 0, 0, 0 });
        discountPercent.ValueChanged += OnOrderChanged;
        //
        // catalogueGroup
        //
        catalogueGroup.Anchor = AnchorStyles.Top | AnchorStyles.Left | AnchorStyles.Right;
        catalogueGroup.Controls.Add(categoryTree);
        catalogueGroup.Controls.Add(productList);
        catalogueGroup.Controls.Add(descriptionText);
        catalogueGroup.Location = new Point(12, 150);
        catalogueGroup.Name = "catalogueGroup";
        catalogueGroup.Size = new Size(660, 144);
        catalogueGroup.Text = "Catalogue";
        //
        // categoryTree
        //
        categoryTree.HideSelection = false;
        categoryTree.Location = new Point(10, 20);
        categoryTree.Name = "categoryTree";
        categoryTree.Size = new Size(140, 114);
        categoryTree.AfterSelect += OnCategoryChosen;
        //
        // productList
        //
        productList.Columns.AddRange(new ColumnHeader[] { nameHeader, priceHeader });
        productList.FullRowSelect = true;
        productList.Location = new Point(156, 20);
        productList.MultiSelect = false;
        productList.Name = "productList";
        productList.Size = new Size(264, 114);
        productList.UseCompatibleStateImageBehavior = false;
        productList.View = View.Details;
        productList.ItemActivate += OnProductActivated;
        productList.SelectedIndexChanged += OnProductChosen;
        //
        // nameHeader
        //
        nameHeader.Text = "Product";
        nameHeader.Width = 196;
        //
        // priceHeader
        //
        priceHeader.Text = "Price";
        priceHeader.TextAlign = HorizontalAlignment.Right;
        //
        // descriptionText
        //
        descriptionText.Anchor = AnchorStyles.Top | AnchorStyles.Left | AnchorStyles.Right;
        descriptionText.BackColor = SystemColors.Window;
        descriptionText.Location = new Point(426, 20);
        descriptionText.Name = "descriptionText";
        descriptionText.ReadOnly = true;
        descriptionText.Size = new Size(224, 114);
        //
        // grid
        //
        grid.AllowUserToAddRows = false;
        grid.Anchor = AnchorStyles.Top | AnchorStyles.Bottom | AnchorStyles.Left | AnchorStyles.Right;
        grid.AutoGenerateColumns = false;
        grid.AutoSizeColumnsMode = DataGridViewAutoSizeColumnsMode.Fill;
        grid.BackgroundColor = SystemColors.Window;
        grid.Columns.AddRange(new DataGridViewColumn[] { codeColumn, productColumn, stockColumn, quantityColumn, priceColumn, amountColumn });
        grid.Location = new Point(12, 304);
        grid.RowHeadersWidth = 28;
        grid.SelectionMode = DataGridViewSelectionMode.FullRowSelect;
        grid.ContextMenuStrip = gridMenu;
        grid.Name = "grid";
        grid.Size = new Size(660, 162);
        //
        // gridMenu
        //
        gridMenu.Items.AddRange(new ToolStripItem[] { removeThisItem });
        gridMenu.Name = "gridMenu";
        //
        // removeThisItem
        //
        removeThisItem.Name = "removeThisItem";
        removeThisItem.Text = "&Remove this line";
        removeThisItem.Click += OnRemoveLine;
        //
        // noticeTimer
        //
        noticeTimer.Interval = 60000;
        noticeTimer.Tick += OnNoticeOver;
        //
        // codeColumn
        //
        codeColumn.DataPropertyName = "Code";
        codeColumn.HeaderText = "Code";
        codeColumn.Name = "codeColumn";
        codeColumn.FillWeight = 80F;
        //
        // productColumn
        //
        productColumn.DataPropertyName = "Product";
        productColumn.HeaderText = "Product";
        productColumn.FillWeight = 246F;
        productColumn.Name = "productColumn";
        //
        // stockColumn
        //
        stockColumn.DataPropertyName = "InStock";
        stockColumn.HeaderText = "In stock";
        stockColumn.Name = "stockColumn";
        stockColumn.FillWeight = 64F;
        //
        // quantityColumn
        //
        quantityColumn.DataPropertyName = "Quantity";
        quantityColumn.HeaderText = "Quantity";
        quantityColumn.DefaultCellStyle.Alignment = DataGridViewContentAlignment.MiddleRight;
        quantityColumn.Name = "quantityColumn";
        quantityColumn.FillWeight = 70F;
        //
        // priceColumn
        //
        priceColumn.DataPropertyName = "Price";
        priceColumn.HeaderText = "Price";
        priceColumn.DefaultCellStyle.Alignment = DataGridViewContentAlignment.MiddleRight;
        priceColumn.DefaultCellStyle.Format = "N2";
        priceColumn.Name = "priceColumn";
        priceColumn.FillWeight = 80F;
        //
        // amountColumn
        //
        amountColumn.DataPropertyName = "Amount";
        amountColumn.HeaderText = "Amount";
        amountColumn.DefaultCellStyle.Alignment = DataGridViewContentAlignment.MiddleRight;
        amountColumn.DefaultCellStyle.Format = "N2";
        amountColumn.Name = "amountColumn";
        amountColumn.ReadOnly = true;
        amountColumn.FillWeight = 90F;
        //
        // receiptCheck
        //
        receiptCheck.AutoSize = true;
        receiptCheck.Checked = true;
        receiptCheck.Location = new Point(12, 478);
        receiptCheck.Name = "receiptCheck";
        receiptCheck.Size = new Size(103, 19);
        receiptCheck.Text = "&Email a receipt";
        receiptCheck.UseVisualStyleBackColor = true;
        receiptCheck.Anchor = AnchorStyles.Bottom | AnchorStyles.Left;
        //
        // totalLabel
        //
        totalLabel.Anchor = AnchorStyles.Bottom | AnchorStyles.Right;
        totalLabel.Font = new Font("Segoe UI", 12F, FontStyle.Bold);
        totalLabel.Location = new Point(432, 473);
        totalLabel.Name = "totalLabel";
        totalLabel.Size = new Size(240, 26);
        totalLabel.TextAlign = ContentAlignment.MiddleRight;
        //
        // submitButton
        //
        submitButton.Anchor = AnchorStyles.Bottom | AnchorStyles.Right;
        submitButton.Location = new Point(491, 509);
        submitButton.Name = "submitButton";
        submitButton.Size = new Size(100, 23);
        submitButton.Text = "&Submit order";
        submitButton.UseVisualStyleBackColor = true;
        submitButton.Click += OnSubmit;
        //
        // closeButton
        //
        closeButton.Anchor = AnchorStyles.Bottom | AnchorStyles.Right;
        closeButton.Location = new Point(597, 509);
        closeButton.Name = "closeButton";
        closeButton.Size = new Size(75, 23);
        closeButton.Text = "Close";
        closeButton.UseVisualStyleBackColor = true;
        closeButton.Click += OnClose;
        //
        // status
        //
        status.AutoSize = false;
        status.Items.AddRange(new ToolStripItem[] { statusLabel, creditLabel, creditBar });
        status.Location = new Point(0, 544);
        status.Name = "status";
        status.Size = new Size(684, 22);
        //
        // statusLabel
        //
        statusLabel.Spring = true;
        statusLabel.Name = "statusLabel";
        statusLabel.TextAlign = ContentAlignment.MiddleLeft;
        //
        // creditLabel
        //
        creditLabel.Name = "creditLabel";
        creditLabel.Text = "Credit used";
        //
        // creditBar
        //
        creditBar.AutoSize = false;
        creditBar.Name = "creditBar";
        creditBar.Size = new Size(100, 16);
        //
        // OrderForm
        //
        AcceptButton = submitButton;
        AutoScaleDimensions = new SizeF(7F, 15F);
        AutoScaleMode = AutoScaleMode.Font;
        ClientSize = new Size(684, 566);
        Controls.Add(customerGroup);
        Controls.Add(catalogueGroup);
        Controls.Add(grid);
        Controls.Add(receiptCheck);
        Controls.Add(totalLabel);
        Controls.Add(submitButton);
        Controls.Add(closeButton);
        Controls.Add(status);
        Controls.Add(toolbar);
        Controls.Add(menu);
        MainMenuStrip = menu;
        MinimumSize = new Size(600, 530);
        Name = "OrderForm";
        Text = "Order 10482";
        menu.ResumeLayout(false);
        menu.PerformLayout();
        toolbar.ResumeLayout(false);
        toolbar.PerformLayout();
        customerGroup.ResumeLayout(false);
        customerGroup.PerformLayout();
        customerTable.ResumeLayout(false);
        customerTable.PerformLayout();
        ((System.ComponentModel.ISupportInitialize)discountPercent).EndInit();
        catalogueGroup.ResumeLayout(false);
        ((System.ComponentModel.ISupportInitialize)grid).EndInit();
        status.ResumeLayout(false);
        status.PerformLayout();
        ResumeLayout(false);
        PerformLayout();
    }

    #endregion

    private System.ComponentModel.IContainer components;
    private System.Windows.Forms.Timer noticeTimer;
    private ContextMenuStrip gridMenu;
    private ToolStripMenuItem removeThisItem;
    private MenuStrip menu;
    private ToolStripMenuItem orderMenu;
    private ToolStripMenuItem closeItem;
    private ToolStripMenuItem linesMenu;
    private ToolStripMenuItem addItem;
    private ToolStripMenuItem removeItem;
    private ToolStripMenuItem toolsMenu;
    private ToolStripMenuItem settingsItem;
    private ToolStrip toolbar;
    private ToolStripButton newButton;
    private ToolStripButton saveButton;
    private ToolStripSeparator separator;
    private ToolStripButton addButton;
    private ToolStripButton removeButton;
    private GroupBox customerGroup;
    private TableLayoutPanel customerTable;
    private Label customerLabel;
    private ComboBox customerCombo;
    private Label deliveryLabel;
    private ComboBox deliveryCombo;
    private Label addressLabel;
    private TextBox addressText;
    private Label discountLabel;
    private NumericUpDown discountPercent;
    private GroupBox catalogueGroup;
    private TreeView categoryTree;
    private ListView productList;
    private ColumnHeader nameHeader;
    private ColumnHeader priceHeader;
    private RichTextBox descriptionText;
    private DataGridView grid;
    private DataGridViewTextBoxColumn codeColumn;
    private DataGridViewTextBoxColumn productColumn;
    private DataGridViewCheckBoxColumn stockColumn;
    private DataGridViewTextBoxColumn quantityColumn;
    private DataGridViewTextBoxColumn priceColumn;
    private DataGridViewTextBoxColumn amountColumn;
    private CheckBox receiptCheck;
    private Label totalLabel;
    private Button submitButton;
    private Button closeButton;
    private StatusStrip status;
    private ToolStripStatusLabel statusLabel;
    private ToolStripStatusLabel creditLabel;
    private ToolStripProgressBar creditBar;
}

namespace LayoutWeaver.Forms.Windowing;

/// <summary>A menu of Win32's own, such as a form's system menu. Windows Forms' menus are ordinary windows.</summary>
internal sealed class Menu
{
    private static readonly DelegateManager<Menu> Table = new();

    public Menu() => Handle = Table.Add(this);

    public nint Handle { get; }

    public List<MenuEntry> Items { get; } = [];

    public static Menu? Find(nint handle) => Table.TryGet(handle, out var menu) ? menu : null;

    public static Menu ForSystem() => new()
    {
        Items =
        {
            new() { Id = (int)SC_RESTORE, Text = "&Restore", Bitmap = (nint)HBMMENU_POPUP_RESTORE },
            new() { Id = (int)SC_MOVE, Text = "&Move" },
            new() { Id = (int)SC_SIZE, Text = "&Size" },
            new() { Id = (int)SC_MINIMIZE, Text = "Mi&nimize", Bitmap = (nint)HBMMENU_POPUP_MINIMIZE },
            new() { Id = (int)SC_MAXIMIZE, Text = "Ma&ximize", Bitmap = (nint)HBMMENU_POPUP_MAXIMIZE },
            new() { Kind = MF_SEPARATOR },
            new()
            {
                Id = (int)SC_CLOSE, Text = "&Close\tAlt+F4", Bitmap = (nint)HBMMENU_POPUP_CLOSE, State = MF_DEFAULT,
            },
        },
    };

    /// <summary>Finds an item by its position, or by its command here and in the submenus.</summary>
    public (Menu Owner, MenuEntry Entry)? Locate(int item, bool isPosition, int depth = 0)
    {
        const int DeepestNesting = 25;
        var entry = isPosition ? Items.ElementAtOrDefault(item) : Items.Find(each => each.Id == item);
        return entry is not null ? (this, entry)
            : isPosition || depth == DeepestNesting ? null
            : Items.Select(each => Find(each.SubMenu)?.Locate(item, isPosition, depth + 1))
                .FirstOrDefault(found => found is not null);
    }

    /// <summary>Inserts before an item or, if there is no such item, at the end.</summary>
    public void Insert(int before, bool isPosition, MenuEntry entry)
    {
        var (owner, next) = Locate(before, isPosition) ?? (this, entry);
        owner.Items.Insert(next == entry ? Items.Count : owner.Items.IndexOf(next), entry);
    }

    public void Destroy()
    {
        Table.Remove(Handle);
        Items.ForEach(entry => Find(entry.SubMenu)?.Destroy());
    }
}

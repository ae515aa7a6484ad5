namespace LayoutWeaver.Forms.Windowing;

/// <summary>One item of a <see cref="Menu"/>.</summary>
internal sealed class MenuEntry
{
    private const MenuFlags States = MF_GRAYED | MF_DISABLED | MF_CHECKED | MF_HILITE | MF_DEFAULT;

    public int Id { get; set; }

    public string Text { get; set; } = "";

    public MenuFlags Kind { get; set; }

    public MenuFlags State { get; set; }

    public nint SubMenu { get; set; }

    public nint Bitmap { get; set; }

    public nint Data { get; set; }

    /// <summary>Takes the arguments of AppendMenu, whose content is text, a bitmap or the owner's data.</summary>
    public MenuEntry Set(MenuFlags flags, nint id, nint content)
    {
        (Kind, State) = (flags & ~(States | MF_BYPOSITION | MF_POPUP), flags & States);
        (Id, SubMenu) = ((int)id, flags.HasFlag(MF_POPUP) ? id : 0);
        (Bitmap, Data) = (flags.HasFlag(MF_BITMAP) ? content : 0, flags.HasFlag(MF_OWNERDRAW) ? content : 0);
        Text = HasText(flags) ? Memory.ReadText(content) : "";
        return this;
    }

    public static bool HasText(MenuFlags kind) => (kind & (MF_BITMAP | MF_OWNERDRAW | MF_SEPARATOR)) == 0;

    public MenuEntry Set(in MenuItemInfo info, Func<nint, string?> read)
    {
        var mask = info.Mask;
        Kind = (mask & (MIIM_TYPE | MIIM_FTYPE)) != 0 ? info.Kind : Kind;
        Text = mask.HasFlag(MIIM_STRING) || (mask.HasFlag(MIIM_TYPE) && HasText(Kind)) ? read(info.Text) ?? "" : Text;
        (Id, State) = (mask.HasFlag(MIIM_ID) ? info.Id : Id, mask.HasFlag(MIIM_STATE) ? info.State : State);
        SubMenu = mask.HasFlag(MIIM_SUBMENU) ? info.SubMenu : SubMenu;
        (Bitmap, Data) = (mask.HasFlag(MIIM_BITMAP) ? info.Bitmap : Bitmap, mask.HasFlag(MIIM_DATA) ? info.Data : Data);
        return this;
    }

    /// <summary>With no buffer, the length is that of the whole text.</summary>
    public MenuEntry Describe(ref MenuItemInfo info, Func<nint, int, string, int> write)
    {
        (info.Kind, info.State, info.Id, info.SubMenu, info.Data) = (Kind, State, Id, SubMenu, Data);
        if ((info.Mask & (MIIM_TYPE | MIIM_STRING)) != 0)
        {
            info.Length = info.Text == 0 || info.Length == 0 ? Text.Length : write(info.Text, info.Length, Text);
        }

        if (info.Mask.HasFlag(MIIM_BITMAP))
        {
            info.Bitmap = Bitmap;
        }

        return this;
    }

    /// <summary>Changes some bits of the state, and returns what they were.</summary>
    public int Change(MenuFlags bits, MenuFlags to)
    {
        (var previous, State) = (State & bits, (State & ~bits) | (to & bits));
        return (int)previous;
    }
}

using LayoutWeaver.Forms.Windowing;
using Menu = LayoutWeaver.Forms.Windowing.Menu;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    private const int NoSuchItem = -1;

    public static nint CreateMenu() => new Menu().Handle;

    public static nint CreatePopupMenu() => CreateMenu();

    public static bool IsMenu(nint menu) => Menu.Find(menu) is not null;

    public static bool DestroyMenu(nint menu) => WithMenu(menu, found => found.Destroy());

    public static nint GetSystemMenu(Hwnd window, bool reverts)
    {
        if (window.Target is not { } target || (!target.Has(WS_SYSMENU) && target.SystemMenu is null))
        {
            return 0;
        }

        if (reverts && DestroyMenu(target.SystemMenu?.Handle ?? 0))
        {
            target.SystemMenu = null;
        }

        return reverts ? 0 : (target.SystemMenu ??= Menu.ForSystem()).Handle;
    }

    public static nint GetMenu(Hwnd window) => window.Target?.Menu?.Handle ?? 0;

    public static bool SetMenu(Hwnd window, nint menu) => (menu == 0 || IsMenu(menu)) && window.Do(target =>
    {
        (var height, target.Menu) = (MenuBar.HeightOn(target), Menu.Find(menu));
        if (height != MenuBar.HeightOn(target))
        {
            target.Reposition(SWP_FRAMECHANGED);
        }
    });

    public static bool DrawMenuBar(Hwnd window) =>
        window.Do(target => target.Reposition(MenuBar.HeightOn(target) > 0 ? SWP_FRAMECHANGED : 0));

    public static int GetMenuItemCount(nint menu) => Menu.Find(menu)?.Items.Count ?? NoSuchItem;

    public static int GetMenuItemID(nint menu, int position) =>
        Entry(menu, position, MF_BYPOSITION) is { SubMenu: 0 } entry ? entry.Id : NoSuchItem;

    public static nint GetSubMenu(nint menu, int position) => Entry(menu, position, MF_BYPOSITION)?.SubMenu ?? 0;

    public static int GetMenuState(nint menu, int item, MenuFlags flags) => Entry(menu, item, flags) switch
    {
        null => NoSuchItem,
        { SubMenu: 0 } entry => (int)(entry.Kind | entry.State),
        var entry => (byte)(entry.Kind | entry.State | MF_POPUP) | (GetMenuItemCount(entry.SubMenu) << 8),
    };

    public static int GetMenuStringW(nint menu, int item, nint buffer, int capacity, MenuFlags flags) =>
        (Entry(menu, item, flags)?.Text ?? "") is var text && capacity == 0
            ? text.Length
            : Memory.WriteText(buffer, capacity, text);

    public static int GetMenuStringA(nint menu, int item, nint buffer, int capacity, MenuFlags flags) =>
        (Entry(menu, item, flags)?.Text ?? "") is var text && capacity == 0
            ? Ansi.LengthOf(text)
            : Ansi.Write(buffer, capacity, text);

    public static bool AppendMenuW(nint menu, MenuFlags flags, nint id, nint content) =>
        InsertMenuW(menu, NoSuchItem, flags | MF_BYPOSITION, id, content);

    public static bool AppendMenuA(nint menu, MenuFlags flags, nint id, nint content) =>
        InsertMenuA(menu, NoSuchItem, flags | MF_BYPOSITION, id, content);

    public static bool InsertMenuW(nint menu, int before, MenuFlags flags, nint id, nint content) => WithMenu(
        menu, found => found.Insert(before, flags.HasFlag(MF_BYPOSITION), new MenuEntry().Set(flags, id, content)));

    public static bool InsertMenuA(nint menu, int before, MenuFlags flags, nint id, nint content) =>
        WidenContent(flags, content, wide => InsertMenuW(menu, before, flags, id, wide));

    public static bool ModifyMenuW(nint menu, int item, MenuFlags flags, nint id, nint content) =>
        Entry(menu, item, flags)?.Set(flags, id, content) is not null;

    public static bool ModifyMenuA(nint menu, int item, MenuFlags flags, nint id, nint content) =>
        WidenContent(flags, content, wide => ModifyMenuW(menu, item, flags, id, wide));

    public static bool InsertMenuItemW(nint menu, int before, bool isPosition, MenuItemInfo* info) =>
        WithMenu(menu, found => found.Insert(before, isPosition, new MenuEntry().Set(*info, Memory.ReadText)));

    public static bool InsertMenuItemA(nint menu, int before, bool isPosition, MenuItemInfo* info) =>
        WithMenu(menu, found => found.Insert(before, isPosition, new MenuEntry().Set(*info, Ansi.Read)));

    public static bool SetMenuItemInfoW(nint menu, int item, bool isPosition, MenuItemInfo* info) =>
        Entry(menu, item, isPosition ? MF_BYPOSITION : 0)?.Set(*info, Memory.ReadText) is not null;

    public static bool SetMenuItemInfoA(nint menu, int item, bool isPosition, MenuItemInfo* info) =>
        Entry(menu, item, isPosition ? MF_BYPOSITION : 0)?.Set(*info, Ansi.Read) is not null;

    public static bool GetMenuItemInfoW(nint menu, int item, bool isPosition, MenuItemInfo* info) =>
        Entry(menu, item, isPosition ? MF_BYPOSITION : 0)?.Describe(ref *info, Memory.WriteText) is not null;

    public static bool GetMenuItemInfoA(nint menu, int item, bool isPosition, MenuItemInfo* info) =>
        Entry(menu, item, isPosition ? MF_BYPOSITION : 0)?.Describe(ref *info, Ansi.Write) is not null;

    public static bool RemoveMenu(nint menu, int item, MenuFlags flags) =>
        Menu.Find(menu)?.Locate(item, flags.HasFlag(MF_BYPOSITION)) is var (owner, entry)
            ? owner.Items.Remove(entry)
            : ERROR_MENU_ITEM_NOT_FOUND.Fail<bool>();

    public static bool DeleteMenu(nint menu, int item, MenuFlags flags)
    {
        Menu.Find(Entry(menu, item, flags)?.SubMenu ?? 0)?.Destroy();
        return RemoveMenu(menu, item, flags);
    }

    public static int EnableMenuItem(nint menu, int item, int state) =>
        Entry(menu, item, (MenuFlags)state)?.Change(MF_GRAYED | MF_DISABLED, (MenuFlags)state) ?? NoSuchItem;

    public static int CheckMenuItem(nint menu, int item, MenuFlags state) =>
        Entry(menu, item, state)?.Change(MF_CHECKED, state) ?? NoSuchItem;

    public static bool SetMenuDefaultItem(nint menu, int item, bool isPosition)
    {
        var chosen = Entry(menu, item, isPosition ? MF_BYPOSITION : 0);
        Menu.Find(menu)?.Items.ForEach(entry => entry.Change(MF_DEFAULT, entry == chosen ? MF_DEFAULT : 0));
        return chosen is not null || item == NoSuchItem;
    }

    public static int GetMenuDefaultItem(nint menu, bool wantsPosition, int flags) =>
        Menu.Find(menu)?.Items.FindIndex(entry => entry.State.HasFlag(MF_DEFAULT)) is >= 0 and var position
            ? wantsPosition ? position : GetMenuItemID(menu, position)
            : NoSuchItem;

    public static bool CheckMenuRadioItem(nint menu, int first, int last, int chosen, MenuFlags flags)
    {
        for (var item = first; item <= last; item++)
        {
            Entry(menu, item, flags)?.Change(MF_CHECKED, item == chosen ? MF_CHECKED : 0);
        }

        Entry(menu, chosen, flags)?.Kind |= MFT_RADIOCHECK;
        return Entry(menu, chosen, flags) is not null;
    }

    [DoesNothing("Native menus do not open.")]
    public static bool SetMenuItemBitmaps(nint menu, int item, MenuFlags flags, nint cleared, nint ticked) =>
        Entry(menu, item, flags) is not null;

    public static int TrackPopupMenu(nint menu, int flags, int x, int y, int reserved, Hwnd owner, nint area) =>
        TrackPopupMenuEx(menu, flags, x, y, owner, 0);

    /// <summary>The menu opens and is dismissed at once, as an unanswered dialog is.</summary>
    public static int TrackPopupMenuEx(nint menu, int flags, int x, int y, Hwnd owner, nint area)
    {
        const int TPM_NONOTIFY = 0x80, TPM_RETURNCMD = 0x100;
        MessageId[] news = (flags & TPM_NONOTIFY) == 0 ? [WM_INITMENU, WM_INITMENUPOPUP, WM_UNINITMENUPOPUP] : [];
        var wasShown = IsMenu(menu) && owner.Do(window => Array.ForEach(news, id => window.Send(id, menu)));
        return wasShown && (flags & TPM_RETURNCMD) == 0 ? 1 : 0;
    }

    private static MenuEntry? Entry(nint menu, int item, MenuFlags flags) =>
        Menu.Find(menu)?.Locate(item, flags.HasFlag(MF_BYPOSITION))?.Entry;

    private static bool WidenContent(MenuFlags flags, nint content, Func<nint, bool> call) =>
        MenuEntry.HasText(flags) ? Ansi.Widen(content, call) : call(content);

    private static bool WithMenu(nint handle, Action<Menu> act)
    {
        if (Menu.Find(handle) is not { } menu)
        {
            return ERROR_INVALID_MENU_HANDLE.Fail<bool>();
        }

        act(menu);
        return true;
    }
}

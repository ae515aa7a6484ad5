using LayoutWeaver.Forms.Controls.ItemViews;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>The groups of a list view, in the order in which they show.</summary>
internal sealed class ListViewGroups(Viewport viewport, ListViewSettings settings, ListViewItems items)
{
    private readonly List<ListGroup> groups = [];
    private bool isEnabled;

    public bool AreShown => isEnabled && groups.Count > 0 && settings.View != View.List && !items.IsVirtual;

    /// <summary>The groups that show, each with the indexes of its items. An item of no group does not show.</summary>
    public List<(ListGroup Group, int[] Members)> Gather()
    {
        var members = Enumerable.Range(0, items.Count).ToLookup(index => items.Stored[index].GroupId);
        return
        [
            .. groups.Where(group => members.Contains(group.Id) && !group.State.HasFlag(LVGS_HIDDEN))
                .Select(group => (group, members[group.Id].ToArray())),
        ];
    }

    public int IndexOf(ListGroup group) => groups.IndexOf(group);

    public nint? Answer(WindowMessage message) => (ListViewMessage)message.Id switch
    {
        LVM_ENABLEGROUPVIEW => viewport.Replace(
            WindowMessage.Flag(isEnabled != (message.Index != 0)), () => isEnabled = message.Index != 0),
        LVM_ISGROUPVIEWENABLED => WindowMessage.Flag(isEnabled),
        LVM_GETGROUPCOUNT => groups.Count,
        LVM_HASGROUP => WindowMessage.Flag(Find(message.Index) is not null),
        LVM_INSERTGROUP => viewport.Changed(Insert(message.Index, message.Data<GroupInfo>())),
        LVM_REMOVEGROUP => Find(message.Index) is { } group
            ? viewport.Replace(IndexOf(group), () => groups.Remove(group))
            : -1,
        LVM_REMOVEALLGROUPS => viewport.Replace(0, groups.Clear),
        LVM_SETGROUPINFO => Find(message.Index) is { } group
            ? viewport.Replace(group.Id, () => group.Take(message.Data<GroupInfo>()))
            : -1,
        LVM_GETGROUPINFO => Describe(Find(message.Index), message) ? message.Index : -1,
        LVM_GETGROUPINFOBYINDEX => WindowMessage.Flag(Describe(groups.ElementAtOrDefault(message.Index), message)),
        LVM_GETGROUPSTATE => (int)(Find(message.Index)?.State ?? 0) & message.Value,
        _ => null,
    };

    private static bool Describe(ListGroup? group, WindowMessage message)
    {
        group?.Describe(ref message.Data<GroupInfo>());
        return group is not null;
    }

    private ListGroup? Find(int id) => groups.Find(group => group.Id == id);

    private int Insert(int index, in GroupInfo info)
    {
        if (Find(info.Id) is not null)
        {
            return -1;
        }

        var group = new ListGroup(info.Id);
        group.Take(info);
        index = index < 0 ? groups.Count : Math.Min(index, groups.Count);
        groups.Insert(index, group);
        return index;
    }
}

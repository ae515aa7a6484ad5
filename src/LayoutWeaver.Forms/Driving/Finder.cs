namespace LayoutWeaver.Forms.Driving;

/// <summary>Finds a control or a tool strip item by what a user would call it.</summary>
internal static class Finder
{
    public static T Find<T>(Control root, string nameOrText)
    {
        var all = Inside(root).Distinct().ToList();
        var matches = all.Where(each => each is T && Answers(each, nameOrText)).ToList();
        if (matches is [T only])
        {
            return only;
        }

        var (kind, sought) = (typeof(T).Name, Names.Quote(nameOrText));
        var (fault, listed) = matches.Count > 1
            ? ($"{matches.Count} of the type {kind} with the name, text or label {sought}", matches)
            : ($"no {kind} with the name, text or label {sought}. It has",
                all.FindAll(each => each is T || Answers(each, nameOrText)) is [_, ..] near ? near : all);
        throw Failure($"{Names.Of(root)} has {fault}:", listed);
    }

    public static T FindForm<T>(string? nameOrText)
        where T : Form
    {
        var showing = OpenForms.All.Where(form => form.Visible).ToList();
        var matches = showing.OfType<T>().Where(form => nameOrText is null || Answers(form, nameOrText)).ToList();
        var sought = nameOrText is null ? typeof(T).Name : $"{typeof(T).Name} {Names.Quote(nameOrText)}";
        return matches is [var only] ? only : throw Failure($"{matches.Count} forms are a {sought}. Showing:", showing);
    }

    private static InvalidOperationException Failure(string fault, IEnumerable<object> listed) =>
        new(string.Join(Environment.NewLine + "  ", listed.Select(Describe).DefaultIfEmpty("nothing").Prepend(fault)));

    private static IEnumerable<object> Inside(object part) => (part switch
    {
        ToolStrip strip => strip.Items.Cast<object>().Concat(strip.Controls.Cast<object>()),
        Control control => control.Controls.Cast<object?>().Append(control.ContextMenuStrip).OfType<object>(),
        ToolStripControlHost host => [host.Control],
        ToolStripDropDownItem { HasDropDownItems: true } item => item.DropDownItems.Cast<object>(),
        _ => [],
    }).SelectMany(child => Inside(child).Prepend(child));

    private static bool Answers(object part, string sought) =>
        NameOf(part) == sought
        || new[] { Names.TextOf(part), LabelOf(part) }.Any(text =>
            text.Length > 0 && (Bare(text) == Bare(sought) || Bare(text) == Bare(Names.Plain(sought))));

    private static string Bare(string text) => text.Trim().TrimEnd(':').TrimEnd();

    private static string NameOf(object part) => (part as Control)?.Name ?? (part as ToolStripItem)?.Name ?? "";

    private static string LabelOf(object part) => part switch
    {
        Control { AccessibleName: { } name } => name,
        ToolStripItem { AccessibleName: { } name } => name,
        Label or ButtonBase or GroupBox or TabPage => "",
        Control { Parent: { } parent } control => LabelBeside(control, [.. parent.Controls.Cast<Control>()]),
        ToolStripControlHost { Owner.Items: { } items } host =>
            items.IndexOf(host) is > 0 and var index && items[index - 1] is ToolStripLabel label
                ? Names.TextOf(label)
                : "",
        ToolStripItem item => item.ToolTipText is { } tip && string.IsNullOrEmpty(item.Text) ? tip : "",
        _ => "",
    };

    // Windows takes the label before a control in the tab order, but many forms never had that order put right.
    private static string LabelBeside(Control control, List<Control> siblings)
    {
        var earlier = siblings
            .OrderBy(each => each.TabIndex)
            .TakeWhile(each => each != control)
            .LastOrDefault() as Label;
        var label = LabelLeftOf(control) ?? (siblings.Exists(each => LabelLeftOf(each) == earlier) ? null : earlier);
        return label is null ? "" : Names.TextOf(label);

        Label? LabelLeftOf(Control one) => siblings
            .Where(other => other.Left < one.Left && other.Top < one.Bottom && other.Bottom > one.Top)
            .MaxBy(other => other.Left) as Label;
    }

    private static string Describe(object part)
    {
        (string Kind, string Text)[] facts =
            [("name", NameOf(part)), ("text", Names.TextOf(part)), ("label", LabelOf(part))];
        var known = facts.Where(fact => fact.Text.Length > 0).Select(fact => $"{fact.Kind} {Names.Quote(fact.Text)}");
        return string.Join(", ", known.Prepend(part.GetType().Name));
    }
}

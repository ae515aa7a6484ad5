using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Tips;

/// <summary>The tools of a tip, and the messages that add, change and describe them.</summary>
internal sealed class ToolList(Window tip)
{
    private readonly List<Tool> tools = [];

    public IReadOnlyList<Tool> All => tools;

    /// <summary>The tool that a message's structure names.</summary>
    public Tool? Named(WindowMessage message)
    {
        var info = message.L == 0 ? default : message.Data<Tool.Info>();
        return tools.Find(tool => (tool.Owner, tool.Id) == (info.Owner, info.Id));
    }

    public static nint Describe(Tool? tool, WindowMessage message, int capacity = Tool.ShortText)
    {
        if (message.L != 0)
        {
            tool?.Describe(ref message.Data<Tool.Info>(), capacity);
        }

        return WindowMessage.Flag(tool is not null);
    }

    public nint? Answer(WindowMessage message) => (ToolTipMessage)message.Id switch
    {
        TTM_GETTOOLCOUNT => tools.Count,
        TTM_GETTOOLINFOW => Describe(Named(message), message),
        TTM_ENUMTOOLSW => Describe(tools.ElementAtOrDefault(message.Index), message),
        TTM_GETTEXTW => Memory.WriteText(
            message.Data<Tool.Info>().Text,
            message.Index > 0 ? message.Index : Tool.ShortText,
            Named(message)?.TextFor(tip) ?? ""),
        _ => null,
    };

    public bool Change(WindowMessage message)
    {
        switch ((ToolTipMessage)message.Id)
        {
            case TTM_ADDTOOLW when message.L != 0:
                tools.Remove(Named(message)!);
                tools.Add(new Tool(message.Data<Tool.Info>()));
                if (tools[^1] is { Target: { } target } added && added.Options.HasFlag(TTF_SUBCLASS))
                {
                    ToolWatcher.Watch(target, tip);
                }

                return true;
            case TTM_DELTOOLW:
                tools.Remove(Named(message)!);
                return true;
            case TTM_SETTOOLINFOW:
                Named(message)?.Update(message.Data<Tool.Info>());
                return true;
            case TTM_UPDATETIPTEXTW:
                Named(message)?.SetText(message.Data<Tool.Info>().Text);
                return true;
            case TTM_NEWTOOLRECTW:
                Named(message)?.Area = message.Data<Tool.Info>().Area;
                return true;
            default:
                return false;
        }
    }
}

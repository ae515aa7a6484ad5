using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Windowing;
using static LayoutWeaver.Forms.Controls.Notifications;

namespace LayoutWeaver.Forms.Controls.Tips;

/// <summary>A window, or part of one, that has a tip.</summary>
internal sealed class Tool(Tool.Info info)
{
    /// <summary>The characters that a caller's buffer holds when no message says otherwise.</summary>
    public const int ShortText = 80;

    private string? text = Read(info.Text);

    public nint Owner => info.Owner;

    public nint Id => info.Id;

    public ToolOptions Options => info.Options;

    /// <summary>The window whose mouse messages concern this tool.</summary>
    public Window? Target => Window.Find(Options.HasFlag(TTF_IDISHWND) ? Id : Owner);

    public Rectangle Area { get; set; } = info.Area;

    public Rectangle ScreenBounds => Target is not { } target ? default
        : Options.HasFlag(TTF_IDISHWND) ? target.ScreenBounds
        : new Rectangle(Coordinates.ToScreen(target, Area.Location), Area.Size);

    public bool Covers(Window window, Point point) =>
        Target == window && !Options.HasFlag(TTF_TRACK) && (Options.HasFlag(TTF_IDISHWND) || Area.Contains(point));

    public void SetText(nint address) => text = Read(address);

    public void Update(Info changed) => (info, text, Area) = (changed, Read(changed.Text), changed.Area);

    public void Describe(ref Info target, int capacity)
    {
        var buffer = target.Text == TextCallback ? 0 : target.Text;
        target = info with { Size = target.Size, Area = Area, Text = text is null ? TextCallback : buffer };
        Memory.WriteText(buffer, capacity, text ?? "");
    }

    public unsafe string TextFor(Window tip)
    {
        if (text is not null)
        {
            return text;
        }

        var request = new TextRequest { Header = new NotifyHeader(tip.Handle, Id, (int)TTN_GETDISPINFOW) };
        request.Text = (nint)request.Buffer;
        Window.Find(Owner)?.Send(WM_NOTIFY, Id, (nint)(&request));
        return Read(request.Text) ?? "";
    }

    /// <summary>A small number in place of an address names a resource, and there are none.</summary>
    private static string? Read(nint address) => Memory.IsNumber(address) ? "" : ReadItemText(address);

    /// <summary>TTTOOLINFOW, as far as every version of it goes.</summary>
    public record struct Info(int Size, ToolOptions Options, nint Owner, nint Id, Rect Area, nint Module, nint Text);

    /// <summary>NMTTDISPINFOW.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public unsafe struct TextRequest
    {
        public NotifyHeader Header;
        public nint Text;
        public fixed ushort Buffer[ShortText];
        public nint Module;
        public int Options;
        public nint Data;
    }
}

using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Natives;

/// <summary>HDC. To draw on one that is not live is a bug, and throws.</summary>
internal readonly record struct Hdc(nint Handle)
{
    public DeviceContext Target => DeviceContext.From(Handle);

    public ContextState State => Target.State;

    public static implicit operator Hdc(DeviceContext? context) => new(context?.Handle ?? 0);
}

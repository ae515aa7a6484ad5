namespace LayoutWeaver.Forms.Controls.Accessibility;

/// <summary>What a screen reader is told about a window, or a part of one. The bounds are on the screen.</summary>
internal sealed record Facts(AccessibleRole Role, string? Name, AccessibleStates State, Rectangle Bounds)
{
    public string? Value { get; init; }
}

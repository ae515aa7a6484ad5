using LayoutWeaver.Forms.Themes;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>What a window knows of the control inside it, if that is of a system class.</summary>
internal interface INativeControl
{
    /// <summary>How to draw the sunken edge, if this is a control whose edge the theme flattens.</summary>
    Mood? FieldMood { get; }

    nint Process(WindowMessage message);
}

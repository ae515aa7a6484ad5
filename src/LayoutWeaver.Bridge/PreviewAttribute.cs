namespace LayoutWeaver;

/// <summary>
/// Marks a static method without parameters that returns a form or control, filled with sample data, for
/// <c>layoutweaver render</c> to draw. Any attribute of this name serves.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class PreviewAttribute : Attribute;

namespace LayoutWeaver.Forms.Tests.Controls;

/// <summary>The mouse at exact points of a control, for the parts that are no control or item.</summary>
internal static class Gestures
{
    public static void ClickAt(this Control control, Point point, Keys held = Keys.None) =>
        Headless.Click(InputTarget.At(control, point), held);

    public static void DoubleClickAt(this Control control, Point point) =>
        Headless.DoubleClick(InputTarget.At(control, point));

    public static void RightClickAt(this Control control, Point point) =>
        Headless.RightClick(InputTarget.At(control, point));

    public static void DragAt(this Control control, Point from, Point to) =>
        Headless.Drag(InputTarget.At(control, from), InputTarget.At(control, to));
}

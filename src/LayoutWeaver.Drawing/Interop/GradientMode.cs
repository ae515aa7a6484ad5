namespace LayoutWeaver.Drawing.Interop;

/// <summary>The modes of GradientFill.</summary>
internal enum GradientMode
{
    GRADIENT_FILL_RECT_H = 0,
    GRADIENT_FILL_RECT_V = 1,
    GRADIENT_FILL_TRIANGLE = 2,
}

using System.Text.Json.Nodes;
using LayoutWeaver.Forms;

namespace LayoutWeaver.Previewer;

/// <summary>Describes a control and its children, for the JSON file beside a picture.</summary>
internal static class ControlTree
{
    public static JsonObject Describe(Control root) =>
        Describe(root, new Rectangle(Point.Empty, root.Size), [.. Headless.FindPlaceholders(root)]);

    private static JsonObject Describe(Control control, Rectangle bounds, HashSet<Control> placeholders)
    {
        var node = new JsonObject
        {
            ["type"] = control.GetType().ToString(),
            ["name"] = control.Name,
            ["text"] = control is TextBox { PasswordChar: not '\0' } ? "" : control.Text,
            ["bounds"] = new JsonObject
            {
                ["x"] = bounds.X,
                ["y"] = bounds.Y,
                ["width"] = bounds.Width,
                ["height"] = bounds.Height,
            },
            ["visible"] = control.Visible,
        };
        if (placeholders.Contains(control))
        {
            node["placeholder"] = true;
        }

        if (Designer.HasMade(control))
        {
            node["drawnBy"] = "designer";
        }

        node["children"] = new JsonArray(
            [.. control.Controls.Cast<Control>().Select(child => Describe(child, child.Bounds, placeholders))]);
        return node;
    }
}

using System.ComponentModel;

namespace LayoutWeaver.Previewer;

/// <summary>Makes <c>DesignMode</c> true, as a designer's site does.</summary>
internal sealed class DesignSite(Control control) : ISite
{
    public IComponent Component => control;

    public IContainer? Container => null;

    public bool DesignMode => true;

    // A control without a name asks its site, so this one must not ask back.
    public string? Name { get; set; }

    /// <summary>
    /// Sites the user's own controls. The framework's would only hide their content or draw guide lines, and an
    /// ActiveX control would try to start.
    /// </summary>
    public static void Attach(Control root)
    {
        if (root.GetType().Assembly != typeof(Control).Assembly && root is not (AxHost or WebBrowserBase))
        {
            root.Site ??= new DesignSite(root);
        }

        foreach (var child in root.Controls.Cast<Control>().ToList())
        {
            Attach(child);
        }
    }

    public object? GetService(Type serviceType) => null;
}

using System.ComponentModel;
using System.ComponentModel.Design;
using System.Drawing.Imaging;
using System.Reflection;
using System.Text;
using System.Text.Json.Nodes;
using LayoutWeaver.Forms;

namespace LayoutWeaver.Previewer;

/// <summary>
/// A worker calls this class and the other public ones by reflection. The two sides share only the types of the base
/// library.
/// </summary>
public static class ControlRenderer
{
    /// <summary>Call once, before any user's code is loaded.</summary>
    public static void Start(int dpi, bool isNetFramework)
    {
        EditMode.IsActive = true;
        Headless.Dpi = dpi;

        // What the template's Main does, which does not run here.
        Application.EnableVisualStyles();
        Application.SetCompatibleTextRenderingDefault(false);
        if (isNetFramework)
        {
            Application.SetDefaultFont(new Font("Microsoft Sans Serif", 8.25f));
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        }

        // On a machine without a font this throws, once, and no control gets the blame.
        _ = Control.DefaultFont;
    }

    /// <summary>Creates a control and paints it. What its handlers throw meanwhile is added to the failures.</summary>
    /// <param name="subject">The control's class, or a static method that returns it.</param>
    /// <param name="designed">The classes to draw as a designer does.</param>
    /// <param name="size">The size to give it, if any.</param>
    /// <param name="failures">Gets what was thrown without stopping the picture.</param>
    public static (byte[] Png, JsonObject Tree) Render(
        MemberInfo subject, Type[] designed, Size? size, List<Exception> failures)
    {
        void Collect(object sender, ThreadExceptionEventArgs thrown) => failures.Add(thrown.Exception);

        // With a handler, Windows Forms carries on after a failure, and paints a red cross for the control at fault.
        Application.ThreadException += Collect;
        LicenseManager.CurrentContext = new DesigntimeLicenseContext();
        Designer.Choose(designed, failures);
        Control? control = null;
        try
        {
            control = subject is MethodInfo method ? ControlFactory.Call(method) : ControlFactory.Create((Type)subject);
            DesignSite.Attach(control);
            using var picture = Stage.Photograph(control, size, failures);
            using var png = new MemoryStream();
            picture.Save(png, ImageFormat.Png);
            return (png.ToArray(), ControlTree.Describe(control));
        }
        finally
        {
            // A designer does not run the class's own Dispose, so it has no complaint about that.
            ControlFactory.DisposeAll(
                [control, .. Application.OpenForms.Cast<Form>()], designed.Length > 0 ? [] : failures);
            Designer.Choose([], []);
            Application.ThreadException -= Collect;
        }
    }

    /// <summary>Has the runtime compile the code that most forms need, while nobody waits for it.</summary>
    public static void WarmUp() => Render(typeof(WarmUpForm), [], null, []);
}

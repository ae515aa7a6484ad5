using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace LayoutWeaver.Previewer;

/// <summary>Creates the user's controls, and gets rid of them.</summary>
internal static class ControlFactory
{
    public static Control Call(MethodInfo preview) =>
        (Control?)preview.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [], null)
        ?? throw new InvalidOperationException($"{preview.Name} returned null.");

    public static Control Create(Type type)
    {
        // Allocated first, so that it can be disposed with its timers and windows even if its constructor throws.
        var control = (Control)RuntimeHelpers.GetUninitializedObject(type);
        try
        {
            Designer.Construct(control, type);
            return control;
        }
        catch
        {
            DisposeAll([control], []);
            throw;
        }
    }

    [SuppressMessage("Usage", "CA1816", Justification = "A Dispose that throws would throw again in the finalizer.")]
    public static void DisposeAll(IEnumerable<Control?> controls, List<Exception> failures)
    {
        foreach (var control in controls.OfType<Control>())
        {
            try
            {
                GC.SuppressFinalize(control);
                control.Dispose();
            }
            catch (Exception exception)
            {
                failures.Add(exception);
            }
        }
    }
}

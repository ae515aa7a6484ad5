using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace LayoutWeaver.Previewer;

/// <summary>Creates the user's controls, and gets rid of them.</summary>
internal static class ControlFactory
{
    private static readonly MethodInfo DestroyHandle =
        typeof(Control).GetMethod(nameof(DestroyHandle), BindingFlags.NonPublic | BindingFlags.Instance)!;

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
        foreach (var control in controls.OfType<Control>().Distinct())
        {
            GC.SuppressFinalize(control);
            if (!Succeeds(control.Dispose, failures))
            {
                // Or else it would stay open, and the next control would get the blame.
                Succeeds(() => DestroyHandle.Invoke(control, []), []);
            }
        }
    }

    private static bool Succeeds(Action action, List<Exception> failures)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception exception)
        {
            failures.Add(exception);
            return false;
        }
    }
}

using LayoutWeaver.Listeners;
using LayoutWeaver.Signatures;

namespace LayoutWeaver;

/// <summary>Registers listeners for the methods woven by <c>Override</c> and <c>StubNatives</c>.</summary>
/// <remarks>
/// A method is named <c>Acme.Sensor#Read</c> (every overload) or <c>Acme.Sensor#Read(int)</c>. A call goes to the
/// listener of its async flow, or else to the method's, or else to the default one, or else to the rule's fallback.
/// A listener that returns null gives the default value: zero, null or a completed task.
/// </remarks>
public static class OverrideMethod
{
    /// <summary>Listens in the current async flow only, until the result is disposed.</summary>
    /// <exception cref="ArgumentException">
    /// <paramref name="signature"/> is not of the form <c>Type#Method</c>.
    /// </exception>
    public static IDisposable Listen(string signature, Func<MethodCall, object?> listener) =>
        FlowListener.Push(new MethodPattern(signature), listener ?? throw new ArgumentNullException(nameof(listener)));

    /// <inheritdoc cref="Listen(string, Func{MethodCall, object})"/>
    public static IDisposable Listen(string signature, Action<MethodCall> listener)
    {
        var observe = listener ?? throw new ArgumentNullException(nameof(listener));
        return Listen(signature, call =>
        {
            observe(call);
            return null;
        });
    }

    /// <summary>Sets a method's listener for the whole process. Null removes it.</summary>
    /// <exception cref="ArgumentException">
    /// <paramref name="signature"/> is not of the form <c>Type#Method</c>.
    /// </exception>
    public static void SetMethodListener(string signature, Func<MethodCall, object?>? listener) =>
        ProcessListeners.Set(new MethodPattern(signature), listener);

    /// <summary>Sets the listener for every method that has no other, for the whole process. Null removes it.</summary>
    public static void SetDefaultListener(Func<MethodCall, object?>? listener) => ProcessListeners.SetDefault(listener);
}

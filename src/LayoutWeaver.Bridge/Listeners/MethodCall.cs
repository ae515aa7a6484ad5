namespace LayoutWeaver;

/// <summary>One call of an overridden method, as its listener sees it.</summary>
public sealed class MethodCall
{
    private readonly Func<MethodCall, object?> listener;

    internal MethodCall(string signature, bool isNative, Func<MethodCall, object?> listener) =>
        (Signature, IsNative, this.listener) = (signature, isNative, listener);

    /// <summary>The method, as in <c>Acme.Sensor#Read(int)</c>.</summary>
    public string Signature { get; }

    /// <summary>Whether the method was a P/Invoke or an InternalCall.</summary>
    public bool IsNative { get; }

    /// <summary>The receiver: null for a static method and a ref struct, and a copy for any other struct.</summary>
    public object? Instance { get; private set; }

    /// <summary>
    /// The arguments. What the listener stores here reaches <c>ref</c> and <c>out</c> parameters. A pointer shows as
    /// <see cref="IntPtr"/>, and a ref struct as null.
    /// </summary>
    public object?[] Arguments { get; private set; } = [];

    internal object? Result { get; private set; }

    /// <summary>Returns <see cref="Signature"/>.</summary>
    public override string ToString() => Signature;

    internal void Dispatch(object? instance, object?[] arguments)
    {
        (Instance, Arguments) = (instance, arguments);
        Result = listener(this);
    }
}

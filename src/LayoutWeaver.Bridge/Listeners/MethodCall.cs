using System.Reflection;
using LayoutWeaver.Listeners;
using LayoutWeaver.Signatures;

namespace LayoutWeaver;

/// <summary>One call of an overridden or redirected method, as a listener or a shim sees it.</summary>
public sealed class MethodCall
{
    internal MethodCall(string signature, CallTraits traits, Func<MethodCall, object?>? listener) =>
        (Signature, Traits, Listener) = (signature, traits, listener);

    /// <summary>The method, as in <c>Acme.Sensor#Read(int)</c>.</summary>
    public string Signature { get; }

    /// <summary>Whether the method was a P/Invoke or an InternalCall.</summary>
    public bool IsNative => Has(CallTraits.Native);

    /// <summary>The receiver: null for a static method and a ref struct, and a copy for any other struct.</summary>
    public object? Instance { get; internal set; }

    /// <summary>
    /// The arguments. What the listener stores here reaches <c>ref</c> and <c>out</c> parameters. A pointer shows as
    /// <see cref="IntPtr"/>, and a ref struct as null; but among a shim's calls, a span shows as an array.
    /// </summary>
    public object?[] Arguments { get; internal set; } = [];

    /// <summary>The type arguments of the method's class, and then its own.</summary>
    public IReadOnlyList<Type> TypeArguments => Method is { } method ? TypeArgumentsOf(method) : [];

    internal CallTraits Traits { get; }

    internal Func<MethodCall, object?>? Listener { get; }

    /// <summary>Null where finding it would only cost time, and in code that version 0.1.0 wove.</summary>
    internal MethodBase? Method { get; set; }

    /// <summary>
    /// Where the ref structs among the receiver and the arguments lie on the caller's stack, until the call ends.
    /// </summary>
    internal nint[]? Addresses { get; set; }

    internal object? Result { get; set; }

    /// <summary>Whether <see cref="Instance"/> must be copied back, if it is a struct.</summary>
    internal bool MayHaveChangedInstance { get; set; }

    /// <summary>
    /// Runs the real code with the current <see cref="Arguments"/>, and returns its result. It needs a rule that keeps
    /// that code: <c>Fallback="Original"</c>, or <c>Redirect</c>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The real code cannot be called. The message says why.</exception>
    public object? CallOriginal() => OriginalCode.Call(this);

    /// <summary>Returns <see cref="Signature"/>.</summary>
    public override string ToString() => Signature;

    internal static Type[] TypeArgumentsOf(MethodBase method) =>
    [
        .. method.DeclaringType?.GenericTypeArguments ?? [],
        .. method.IsGenericMethod ? method.GetGenericArguments() : [],
    ];

    internal bool Has(CallTraits trait) => (Traits & trait) != 0;
}

using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using LayoutWeaver.Listeners;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Runtime;

/// <summary>What the code of an overridden method calls. Not for use from source.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerStepThrough]
public static class Listening
{
    /// <summary>The redirected member whose listener is running. Within that, the member is the real one.</summary>
    [ThreadStatic]
    private static string? redirectedMember;

    /// <summary>Whether anyone may be listening to the methods behind this gate.</summary>
    public static bool IsOpen(int gate) => Gates.IsOpen(gate);

    /// <summary>Whether a listener hears this method.</summary>
    public static bool IsHeard(string signature) => ListenerInForce(signature) is not null;

    /// <summary>
    /// Offers a plain call: one of a method that is not generic, with at most four arguments, all by value. Returns the
    /// call if it was answered. <paramref name="method"/> may be left out unless <see cref="IsHeard"/>.
    /// </summary>
    public static MethodCall? Hear<T1, T2, T3, T4>(
        RuntimeMethodHandle method, string signature, int gate, int traits, object? instance, int count,
        T1 first, T2 second, T3 third, T4 fourth)
    {
        if (OriginalCode.IsEntering(signature))
        {
            return null;
        }

        var arguments = new PlainArguments<T1, T2, T3, T4>(first, second, third, fourth);
        var interceptor = FindInterceptor(signature, gate);
        if (interceptor?.Standing?.Take((CallTraits)traits, instance, arguments) is { } answer)
        {
            return answer;
        }

        var listener = method == default ? null : ListenerInForce(signature);
        if (listener is null && interceptor is null)
        {
            return null;
        }

        var call = new MethodCall(signature, (CallTraits)traits, listener)
        {
            Method = listener is null ? null : MethodBase.GetMethodFromHandle(method),
        };
        return Answer(call, gate, instance, PlainArguments.Box(arguments, count)) ? call : null;
    }

    /// <summary>Starts any other call; null when nobody listens to this method.</summary>
    public static MethodCall? Offer(string signature, int gate, int traits)
    {
        if (OriginalCode.IsEntering(signature))
        {
            return null;
        }

        var listener = ListenerInForce(signature);
        return listener is not null || FindInterceptor(signature, gate) is not null
            ? new MethodCall(signature, (CallTraits)traits, listener)
            : null;
    }

    /// <summary>Whether <see cref="Describe"/> is worth its time, for a method that is not generic.</summary>
    public static bool HasListener(MethodCall call) => call.Listener is not null;

    /// <summary>Says exactly which method is running.</summary>
    public static void Describe(MethodCall call, RuntimeMethodHandle method, RuntimeTypeHandle type) =>
        call.Method = MethodBase.GetMethodFromHandle(method, type);

    /// <summary>Says where a ref struct lies, by its position among the receiver and the arguments.</summary>
    public static void Locate(MethodCall call, int position, int count, nint address) =>
        (call.Addresses ??= new nint[count])[position] = address;

    /// <summary>Runs the shim or listener that takes the call. False means that none did.</summary>
    public static bool Answer(MethodCall call, int gate, object? instance, object?[] arguments)
    {
        (call.Instance, call.Arguments) = (instance, arguments);
        if (Intercept(call, gate) == Verdict.Answered)
        {
            return true;
        }

        var outer = redirectedMember;
        redirectedMember = call.Has(CallTraits.Use) ? call.Signature : outer;
        try
        {
            call.Result = call.Listener?.Invoke(call);
            return call.Listener is not null;
        }
        finally
        {
            redirectedMember = outer;
        }
    }

    /// <summary>Whether the answer is anything but null.</summary>
    public static bool HasResult(MethodCall call) => call.Result is not null;

    /// <summary>Copies back what the real code or a shim did to a struct.</summary>
    public static void Receiver<T>(MethodCall call, ref T self)
    {
        if (call.MayHaveChangedInstance)
        {
            self = (T)call.Instance!;
        }
    }

    /// <summary>Whether any listener exists at all. For code that version 0.1.0 wove, as are the next two.</summary>
    public static bool IsActive => Gates.HasListeners;

    /// <summary>Starts a call; null when no listener hears this method.</summary>
    public static MethodCall? Begin(string signature, bool isNative) => FindListener(signature) is { } listener
        ? new MethodCall(signature, isNative ? CallTraits.Native : CallTraits.None, listener)
        : null;

    /// <summary>Runs the listener, and says whether it returned anything but null.</summary>
    public static bool Dispatch(MethodCall call, object? instance, object?[] arguments)
    {
        (call.Instance, call.Arguments) = (instance, arguments);
        return (call.Result = call.Listener!(call)) is not null;
    }

    /// <summary>What the listener left for a <c>ref</c> or <c>out</c> parameter.</summary>
    public static T? Argument<T>(MethodCall call, int index) => call.Arguments[index] switch
    {
        T value => value,
        null => default,
        var other => throw WrongType(call, $"set argument {index} to", other, $"the parameter is {typeof(T)}"),
    };

    /// <summary>What the listener returned.</summary>
    public static T Result<T>(MethodCall call) =>
        call.Result is T value
            ? value
            : throw WrongType(call, "returned", call.Result, $"the method returns {typeof(T)}");

    /// <summary>What the listener returned, for a method that returns by reference.</summary>
    public static ref T ResultReference<T>(MethodCall call) => ref new[] { Result<T>(call) }[0];

    /// <summary>The error for a result where only a ref struct would do.</summary>
    public static Exception UnusableResult(MethodCall call) =>
        WrongType(call, "returned", call.Result, "the method returns a ref struct, so its listener must return null");

    private static Func<MethodCall, object?>? FindListener(string signature) =>
        FlowListener.Find(signature) ?? ProcessListeners.Find(signature);

    private static Func<MethodCall, object?>? ListenerInForce(string signature) =>
        Gates.HasListeners && signature != redirectedMember ? FindListener(signature) : null;

    private static Interceptor? FindInterceptor(string signature, int gate)
    {
        foreach (var interceptor in Gates.InterceptorsAt(gate))
        {
            if (interceptor.Signature == signature && interceptor.IsInForce)
            {
                return interceptor;
            }
        }

        return null;
    }

    private static Verdict Intercept(MethodCall call, int gate)
    {
        foreach (var interceptor in Gates.InterceptorsAt(gate))
        {
            if (interceptor.Signature == call.Signature && interceptor.IsInForce
                && interceptor.Offer(call) is not Verdict.Declined and var verdict)
            {
                return verdict;
            }
        }

        return Verdict.Declined;
    }

    private static InvalidCastException WrongType(MethodCall call, string verb, object? value, string expectation) =>
        new($"The listener for {call.Signature} {verb} a {value?.GetType()}, but {expectation}.");
}

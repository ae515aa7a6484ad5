using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Win32;

/// <summary>
/// A function of the program's, with up to four arguments that each fit a register. An exception cannot cross a native
/// frame on Unix, so where nothing needs marshalling the delegate behind the address is called instead.
/// </summary>
internal sealed class Callback
{
    private readonly Delegate original;
    private readonly Function function;

    public Callback(nint address)
    {
        original = DelegateAt<Function>(address);
        var invoke = original.GetType().GetMethod(nameof(Action.Invoke))!;
        var (isPlain, result) = (invoke.GetParameters().All(each => IsPlain(each.ParameterType)), invoke.ReturnType);
        var call = isPlain ? Unsafe.As<Function>(original) : Natively(address);

        // A narrower result leaves the rest of its register as it was.
        function = result == typeof(bool) ? (a, b, c, d) => (byte)call(a, b, c, d)
            : result == typeof(int) || result == typeof(uint) ? (a, b, c, d) => (int)call(a, b, c, d)
            : call;
    }

    private delegate nint Function(nint first, nint second, nint third, nint fourth);

    /// <summary>
    /// The very delegate that an address was made from, whose type is the program's own. Only native code gets a
    /// <typeparamref name="T"/>.
    /// </summary>
#pragma warning disable CA2263 // The generic overload would cast the program's own delegate, and fail.
    public static Delegate DelegateAt<T>(nint address)
        where T : Delegate => Marshal.GetDelegateForFunctionPointer(address, typeof(T));
#pragma warning restore CA2263

    public nint Call(nint first, nint second = 0, nint third = 0, nint fourth = 0)
    {
        var result = function(first, second, third, fourth);
        GC.KeepAlive(original);
        return result;
    }

    private static unsafe Function Natively(nint address) =>
        (a, b, c, d) => ((delegate* unmanaged<nint, nint, nint, nint, nint>)address)(a, b, c, d);

    private static bool IsPlain(Type type) =>
        type.IsPointer
            || (type.IsValueType && type != typeof(bool) && RuntimeHelpers.SizeOf(type.TypeHandle) <= nint.Size);
}

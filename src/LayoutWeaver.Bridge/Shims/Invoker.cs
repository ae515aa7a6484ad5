using System.Diagnostics.CodeAnalysis;
using LayoutWeaver.Listeners;

namespace LayoutWeaver.Shims;

/// <summary>Calls a test's delegate, whatever its type, with boxed values and the addresses of ref structs.</summary>
internal sealed class Invoker
{
    private readonly Func<object?[], nint[]?, object?> invoke;

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Reflect.NeedsJit)]
    public Invoker(Delegate target)
    {
        var method = target.GetType().GetMethod(nameof(Action.Invoke))!;
        Parameters = Array.ConvertAll(method.GetParameters(), each => each.ParameterType);
        Result = method.ReturnType;
        invoke = Parameters.Any(Reflect.IsRefStruct)
            ? RefStructs.Caller(target, method)
            : (values, _) => Reflect.Unwrapped(() => method.Invoke(target, values));
    }

    public Type[] Parameters { get; }

    public Type Result { get; }

    /// <summary>What it stores in <c>ref</c> and <c>out</c> parameters is left in <paramref name="values"/>.</summary>
    public object? Invoke(object?[] values, nint[]? addresses) => invoke(values, addresses);
}

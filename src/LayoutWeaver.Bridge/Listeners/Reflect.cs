using System.Reflection;
using System.Runtime.ExceptionServices;

namespace LayoutWeaver.Listeners;

/// <summary>What reflection lacks on .NET Standard.</summary>
internal static class Reflect
{
    public const string NeedsJit = "Only tests get here, and the manual says that they need a JIT compiler.";

    public static Type Referent(this Type type) => type.IsByRef ? type.GetElementType()! : type;

    public static bool IsRefStruct(this Type type) =>
#if NET
        type.Referent().IsByRefLike;
#else
        type.Referent().CustomAttributes.Any(each => each.AttributeType.Name == "IsByRefLikeAttribute");
#endif

    /// <summary>Lets through what the invoked code throws, as a direct call would.</summary>
    public static object? Unwrapped(Func<object?> invoke)
    {
        try
        {
            return invoke();
        }
        catch (TargetInvocationException wrapper) when (wrapper.InnerException is { } thrown)
        {
            ExceptionDispatchInfo.Capture(thrown).Throw();
            throw;
        }
    }
}

namespace LayoutWeaver.Listeners;

/// <summary>Up to four arguments, unboxed. How many there are is known from the method.</summary>
internal interface IPlainArguments
{
    object? this[int index] { get; }
}

internal readonly struct PlainArguments<T1, T2, T3, T4>(T1 first, T2 second, T3 third, T4 fourth) : IPlainArguments
{
    public object? this[int index] => index switch { 0 => first, 1 => second, 2 => third, _ => fourth };
}

internal static class PlainArguments
{
    public static object?[] Box<T>(in T arguments, int count)
        where T : struct, IPlainArguments
    {
        var boxed = new object?[count];
        for (var index = 0; index < count; index++)
        {
            boxed[index] = arguments[index];
        }

        return boxed;
    }
}

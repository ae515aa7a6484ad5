namespace LayoutWeaver;

/// <summary>Lets a shim of an asynchronous member be given the result that is awaited.</summary>
public static class AsyncShims
{
    /// <summary>Has the member return a task that has completed with this value.</summary>
    public static Shim<Task<T>> Returns<T>(this Shim<Task<T>> shim, T value) => shim.Returns(Task.FromResult(value));
#if NET

    /// <inheritdoc cref="Returns{T}(Shim{Task{T}}, T)"/>
    public static Shim<ValueTask<T>> Returns<T>(this Shim<ValueTask<T>> shim, T value) =>
        shim.Returns(new ValueTask<T>(value));
#endif
}

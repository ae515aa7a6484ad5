using System.Diagnostics.CodeAnalysis;
using LayoutWeaver.Listeners;

namespace LayoutWeaver.Shims;

/// <summary>Makes the tasks that an asynchronous member returns.</summary>
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = Reflect.NeedsJit)]
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = Reflect.NeedsJit)]
[UnconditionalSuppressMessage("Trimming", "IL2077", Justification = Reflect.NeedsJit)]
internal abstract class TaskResult
{
    /// <summary>Null for a type that is no kind of task.</summary>
    public static TaskResult? For(Type type) =>
        type is { Namespace: "System.Threading.Tasks", Name: "Task" or "Task`1" or "ValueTask" or "ValueTask`1" }
            ? (TaskResult)Activator.CreateInstance(
                typeof(Of<>).MakeGenericType(type.GenericTypeArguments.DefaultIfEmpty(typeof(object)).Single()), type)!
            : null;

    public abstract object Completed(object? value);

    public abstract object Faulted(Exception exception);

    /// <summary>A task as the member's own kind of task.</summary>
    public abstract object From(Task task);

    private sealed class Of<T>(Type type) : TaskResult
    {
        public override object Completed(object? value) => From(Task.FromResult(value is null ? default : (T)value));

        public override object Faulted(Exception exception) => From(Task.FromException<T>(exception));

        public override object From(Task task) => type.IsValueType ? Activator.CreateInstance(type, task)! : task;
    }
}

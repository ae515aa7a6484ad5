using LayoutWeaver.Listeners;

namespace LayoutWeaver.Shims;

/// <summary>Decides whether a shim is for one receiver or argument.</summary>
/// <param name="test">Gets the value, and for a ref struct its address.</param>
internal sealed class Matcher(Func<object?, nint, bool> test)
{
    public static Matcher Anything { get; } = new((_, _) => true);

    /// <summary>Whether it runs a test's code, which may use the member.</summary>
    public bool IsPredicate { get; private init; }

    /// <summary>The type of which it matches every value, if there is one.</summary>
    private Type? Whole { get; init; }

    public static Matcher Any(Type type)
    {
        var allowsNull = !type.IsValueType || Nullable.GetUnderlyingType(type) is not null;
        return type == typeof(object) || type.IsRefStruct()
            ? Anything
            : new((value, _) => value is null ? allowsNull : value.GetType() == type || type.IsInstanceOfType(value))
            {
                Whole = type,
            };
    }

    public static Matcher Where(Delegate predicate)
    {
        var invoker = new Invoker(predicate);
        var type = invoker.Parameters[0];
        var any = Any(type);
        return new((value, address) =>
        {
            // Text may have reached a span through a conversion.
            var argument = value is char[] text && address != 0 && type == typeof(string) ? new string(text) : value;
            return any.Matches(argument, address) && (bool)invoker.Invoke([argument], [address])!;
        })
        {
            IsPredicate = true,
        };
    }

    public static Matcher Instance(object receiver) =>
        receiver is ValueType ? Value(receiver) : new((value, _) => ReferenceEquals(value, receiver));

    public static Matcher Value(object? expected) => new((value, _) => AreEqual(expected, value));

    public bool Matches(object? value, nint address) => test(value, address);

    /// <summary>Null if every value of the declared type passes, which then need not be boxed.</summary>
    public Predicate<object?>? TestOf(Type declared) =>
        this == Anything || (Whole == declared && declared.IsValueType) ? null : value => test(value, 0);

    // Arrays go by their items, since a params array or a span's copy is new in each call.
    private static bool AreEqual(object? expected, object? actual) => expected is Array items && actual is Array others
        ? items.Length == others.Length
            && items.Cast<object?>().Zip(others.Cast<object?>(), AreEqual).All(same => same)
        : Equals(expected, actual);
}

using LayoutWeaver.Core.Emit;

namespace LayoutWeaver.Core.Binding;

/// <summary>Turns the value on the stack into what the other side of a call declares.</summary>
/// <param name="Cost">How far apart the two types are. The cheapest overload wins.</param>
/// <param name="Emit">The code; null when the value is fine as it is.</param>
internal sealed record Conversion(int Cost, Action<CallFrame>? Emit = null)
{
    /// <summary>The cost of a type that only stands in for another. Assignments, even to object, cost less.</summary>
    public const int StandIn = 10_000;

    /// <summary>The cost of what only the calling convention forgives: more than any number of stand-ins.</summary>
    public const int Loose = 1_000_000;

    public static Conversion Identity { get; } = new(0);

    /// <summary>A stand-in that needs no code.</summary>
    public static Conversion SameBits { get; } = new(StandIn);

    /// <summary>A stand-in that needs this code.</summary>
    public static Conversion By(Action<IlWriter> emit) => new(StandIn, frame => emit(frame.Il));

    /// <summary>This conversion, then the next; null when there is no next.</summary>
    public Conversion? Then(Conversion? next) => next is null ? null : new(Cost + next.Cost, Emit + next.Emit);
}

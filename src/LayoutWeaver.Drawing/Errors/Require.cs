using System.Diagnostics.CodeAnalysis;

namespace LayoutWeaver.Drawing;

/// <summary>Checks that fail with a GDI+ status.</summary>
internal static class Require
{
    public static void That([DoesNotReturnIf(false)] bool condition, Status otherwise = Status.InvalidParameter)
    {
        if (!condition)
        {
            throw new StatusException(otherwise);
        }
    }

    public static T Defined<T>(T value)
        where T : struct, Enum
    {
        That(Enum.IsDefined(value));
        return value;
    }
}

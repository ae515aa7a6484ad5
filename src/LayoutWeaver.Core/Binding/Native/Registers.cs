using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Binding.Native;

/// <summary>
/// On 64-bit Windows, every integer, address and small struct travels in one kind of register, so the two sides of a
/// call need not agree on its type. Much real code relies on that.
/// </summary>
internal static class Registers
{
    /// <summary>A larger or odd-sized struct goes by the address of a copy.</summary>
    public static bool Holds(NativeLayout layout) => layout.Size is 1 or 2 or 4 or 8;

    /// <summary>Null if the callee would not find the value in what it reads.</summary>
    public static Conversion? Between(TypeReference from, NativeLayout source, TypeReference to, NativeLayout target)
    {
        var areIntegers = IsIntegral(source) && IsIntegral(target);
        var isWhole = source.Single is not null
            ? target.Single is not null || source.Size >= target.Size
            : target.Single is not null && source.Size <= target.Size;
        return !areIntegers || !isWhole ? null : new Conversion(Conversion.Loose, frame =>
        {
            var il = frame.Il;
            il.AddressOfCopy(il.Own(from)).Emit(Load(source, IsUnsigned(from)));
            il.Emit(IsUnsigned(from) ? OpCodes.Conv_U8 : OpCodes.Conv_I8);

            // The low bytes come first on every processor that .NET runs Windows code for.
            il.AddressOfCopy(il.Types.Int64).Emit(OpCodes.Ldobj, il.Carrier(to));
        });
    }

    private static bool IsIntegral(NativeLayout layout) =>
        Holds(layout) && layout.Fields.All(field => field.Kind is not (Scalar.Float32 or Scalar.Float64));

    private static bool IsUnsigned(TypeReference type) => (type.TryResolve()?.UnderlyingType() ?? type).MetadataType
        is MetadataType.Byte or MetadataType.UInt16 or MetadataType.Char or MetadataType.UInt32;

    private static OpCode Load(NativeLayout layout, bool isUnsigned) => layout.Size switch
    {
        _ when layout.Single == Scalar.Address => OpCodes.Ldind_I,
        1 => isUnsigned ? OpCodes.Ldind_U1 : OpCodes.Ldind_I1,
        2 => isUnsigned ? OpCodes.Ldind_U2 : OpCodes.Ldind_I2,
        4 => OpCodes.Ldind_I4,
        _ => OpCodes.Ldind_I8,
    };
}

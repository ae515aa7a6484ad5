using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Binding.Native;

/// <summary>What the runtime would make of the parameters and result of one P/Invoke.</summary>
/// <param name="import">The P/Invoke.</param>
/// <param name="isAutoWide">Whether <c>CharSet.Auto</c> means UTF-16 on every system.</param>
internal sealed class ImportMarshalling(MethodDefinition import, bool isAutoWide)
{
    private const NativeType Utf8String = (NativeType)48;

    // Read now, since the method is no import any more by the time its code is emitted.
    private readonly TextEncoding declared = import.PInvokeInfo switch
    {
        { IsCharSetUnicode: true } => TextEncoding.Utf16,
        { IsCharSetAuto: true } => isAutoWide ? TextEncoding.Utf16 : TextEncoding.Auto,
        _ => TextEncoding.Ansi,
    };

    /// <summary>False where the assembly passes every value as it lies in memory.</summary>
    private readonly bool isEnabled = !import.Module.Assembly.HasAttribute(KnownAttributes.DisableRuntimeMarshalling);

    public TypeSystem Types => import.Module.TypeSystem;

    /// <summary>Whether a value goes to native code as it is.</summary>
    public bool IsBlittable(TypeReference type) => isEnabled
        ? NativeLayout.Blittable(type) is not null || RawConversions.HasHiddenPlainFields(type)
        : RawConversions.IsUnmanaged(type);

    /// <summary>The same for what a reference or array points to, which may be wide text.</summary>
    public bool IsBlittable(TypeReference type, IMarshalInfoProvider place) =>
        IsBlittable(type) || (type.MetadataType == MetadataType.Char && IntegerFor(type, place) == Types.UInt16);

    /// <summary>The integer that a marshalled <c>bool</c> or <c>char</c> becomes; null for other types.</summary>
    public TypeReference? IntegerFor(TypeReference type, IMarshalInfoProvider place) =>
        (type.MetadataType, DeclaredAs(place)) switch
        {
            _ when !isEnabled => null,
            (MetadataType.Boolean or MetadataType.Char, NativeType.I1 or NativeType.U1) => Types.Byte,
            (MetadataType.Boolean, NativeType.VariantBool) or (MetadataType.Char, NativeType.I2 or NativeType.U2) =>
                Types.UInt16,
            (MetadataType.Boolean, _) => Types.Int32,
            (MetadataType.Char, _) => declared == TextEncoding.Utf16 ? Types.UInt16 : Types.Byte,
            _ => null,
        };

    /// <summary>Null for text that is no plain zero-terminated string, such as a BSTR.</summary>
    public TextEncoding? EncodingOf(IMarshalInfoProvider place) => DeclaredAs(place) switch
    {
        NativeType.LPStr => TextEncoding.Ansi,
        NativeType.LPWStr or NativeType.LPTStr => TextEncoding.Utf16,
        Utf8String => TextEncoding.Utf8,
        null or NativeType.ByValStr or NativeType.ASAny => declared,
        _ => null,
    };

    public static NativeType? DeclaredAs(IMarshalInfoProvider place) =>
        place.HasMarshalInfo ? place.MarshalInfo.NativeType : null;
}

using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Binding.Native;

/// <summary>Turns one argument of an import into what a native function would receive, as the runtime does.</summary>
internal sealed class ArgumentMarshaller(ImportMarshalling marshalling, ParameterDefinition parameter)
{
    private readonly TypeReference type = parameter.ParameterType.WithoutModifiers();

    private bool CopiesBack => parameter.IsOut || !parameter.IsIn;

    /// <summary>Null when the argument cannot reach a parameter of type <paramref name="target"/>.</summary>
    public Conversion? To(TypeReference target)
    {
        var declaredAs = ImportMarshalling.DeclaredAs(parameter);
        if (declaredAs is NativeType.CustomMarshaler or NativeType.SafeArray or NativeType.IUnknown or NativeType.IntF)
        {
            return null;
        }

        if (marshalling.IntegerFor(type, parameter) is { } integer)
        {
            // VARIANT_BOOL's true is -1.
            var widen = declaredAs == NativeType.VariantBool
                ? Conversion.By(il => il.Emit(OpCodes.Neg).Emit(OpCodes.Conv_U2))
                : new(1);
            return widen.Then(RawConversions.Between(integer, target));
        }

        var isPlain = type is ByReferenceType reference
            ? marshalling.IsBlittable(reference.ElementType, parameter)
            : (marshalling.IsBlittable(type) && declaredAs != NativeType.LPStruct) || type.IsHandleRef();
        return isPlain ? RawConversions.Between(type, target) ?? ByHiddenAddress(target)
            : ToAddress() is { } emit ? Passing(new Conversion(Conversion.StandIn, emit), target)
            : null;
    }

    private static VariableDefinition Hold(CallFrame frame, MethodReference helper)
    {
        var holder = frame.NewHolder();
        frame.Il.Emit(OpCodes.Ldloca, holder).Call(helper);
        return holder;
    }

    /// <summary>Emits code for after the call that starts with the argument on the stack.</summary>
    private static void Afterwards(CallFrame frame, Action<IlWriter> emit)
    {
        var position = frame.Position;
        frame.AfterCall.Add(() => emit(frame.Il.LoadArgument(position)));
    }

    private Conversion? Passing(Conversion address, TypeReference target) =>
        address.Then(RawConversions.FromAddress(marshalling.Types.IntPtr, target));

    private Conversion? ByHiddenAddress(TypeReference target) =>
        NativeLayout.InMemory(type) is { } layout && !Registers.Holds(layout)
        && !(NativeLayout.InMemory(target.Referent())?.Size > layout.Size)
            ? Passing(new Conversion(Conversion.Loose, ToAddress()), target)
            : null;

    private Action<CallFrame>? ToAddress() => type switch
    {
        _ when ImportMarshalling.DeclaredAs(parameter) is NativeType.ByValStr => VisualBasicText,
        _ when ImportMarshalling.DeclaredAs(parameter) is NativeType.ASAny => Anything,
        ByReferenceType reference => ByReference(reference.ElementType),
        ArrayType array when array.IsVector && marshalling.IsBlittable(array.ElementType, parameter) =>
            frame => Hold(frame, frame.Il.Runtime.Pin()),
        TypeSpecification => null,
        { IsValueType: true } => marshalling.IsBlittable(type)
            ? frame => frame.Il.AddressOfCopy(frame.Il.Own(type)).Emit(OpCodes.Conv_U)
            : null,
        _ when type.MetadataType == MetadataType.String || type.Is("System.Text", "StringBuilder") => Text(),
        _ when type.IsSafeHandle() => frame => Hold(frame, frame.Il.Runtime.Lease()),
        _ => type.TryResolve() switch
        {
            { } definition when definition.IsDelegate() || definition.Is("System", nameof(Delegate)) =>
                frame => Hold(frame, frame.Il.Runtime.Callback(frame.Il.Own(type))),
            { IsAutoLayout: false } definition => NativeLayout.OfClass(definition) is null
                ? FormattedClass
                : frame => Hold(frame, frame.Il.Runtime.Pin()),
            _ => null,
        },
    };

    private Action<CallFrame>? Text() => marshalling.EncodingOf(parameter) is not { } encoding ? null : frame =>
    {
        var runtime = frame.Il.Runtime;
        var isBuffer = type.MetadataType != MetadataType.String;
        frame.Il.Load((int)encoding);
        var holder = Hold(frame, isBuffer ? runtime.Buffer() : runtime.Text());
        if (isBuffer && CopiesBack)
        {
            Afterwards(frame, il => il.Load((int)encoding).Emit(OpCodes.Ldloca, holder).Call(runtime.ReadBuffer()));
        }
    };

    /// <summary>A <c>ByVal String</c> of a <c>Declare</c>: a buffer of its length, which the callee may fill.</summary>
    private void VisualBasicText(CallFrame frame)
    {
        var (runtime, encoding) = (frame.Il.Runtime, (int)marshalling.EncodingOf(parameter)!);
        frame.Il.Emit(OpCodes.Ldind_Ref).Load(encoding);
        var holder = Hold(frame, runtime.Any());
        Afterwards(frame, il => il.Load(encoding).Emit(OpCodes.Ldloca, holder).Call(runtime.ReadText()));
    }

    private void Anything(CallFrame frame)
    {
        frame.Il.Load((int)marshalling.EncodingOf(parameter)!);
        var holder = Hold(frame, frame.Il.Runtime.Any());
        if (parameter.IsOut)
        {
            Afterwards(frame, il => il.Emit(OpCodes.Ldloca, holder).Call(il.Runtime.ReadClass(il.Types.Object)));
        }
    }

    private void FormattedClass(CallFrame frame)
    {
        var own = frame.Il.Own(type);
        var holder = Hold(frame, frame.Il.Runtime.Structure(own));
        if (parameter.IsOut)
        {
            Afterwards(frame, il => il.Emit(OpCodes.Ldloca, holder).Call(il.Runtime.ReadClass(own)));
        }
    }

    private Action<CallFrame>? ByReference(TypeReference referent)
    {
        if (referent.MetadataType == MetadataType.Boolean && marshalling.IntegerFor(referent, parameter) is { } integer)
        {
            return frame =>
                ThroughLocal(frame, integer, il => il.Emit(OpCodes.Ldind_U1), il => il.IsNotZero());
        }

        if (referent.IsConstructibleHandle() && parameter.IsOut && !parameter.IsIn)
        {
            return frame => ThroughLocal(
                frame,
                marshalling.Types.IntPtr,
                il => il.Emit(OpCodes.Pop).Load(0).Emit(OpCodes.Conv_I),
                il => il.Call(il.Runtime.Own(il.Own(referent))));
        }

        return referent is TypeSpecification || referent.IsPrimitive
            || referent.TryResolve() is not { IsValueType: true, IsAutoLayout: false }
            ? null
            : frame =>
            {
                var own = frame.Il.Own(referent);
                frame.Il.Emit(OpCodes.Ldobj, own);
                var holder = Hold(frame, frame.Il.Runtime.Structure(own));
                if (CopiesBack)
                {
                    Afterwards(
                        frame,
                        il =>
                            il.Emit(OpCodes.Ldloca, holder).Call(il.Runtime.ReadStruct(own)).Emit(OpCodes.Stobj, own));
                }
            };
    }

    /// <summary>Passes the address of a local of the native type, and converts its value back after the call.</summary>
    private void ThroughLocal(CallFrame frame, TypeReference nativeType, Action<IlWriter> lower, Action<IlWriter> raise)
    {
        lower(frame.Il);
        var local = frame.Il.Store(frame.Il.Own(nativeType));
        frame.Il.Emit(OpCodes.Ldloca, local).Emit(OpCodes.Conv_U);
        if (CopiesBack)
        {
            Afterwards(frame, il =>
            {
                raise(il.Load(local));
                il.Emit(OpCodes.Stobj, il.Own(type.Referent()));
            });
        }
    }
}

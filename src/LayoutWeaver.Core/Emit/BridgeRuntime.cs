using System.Runtime.CompilerServices;
using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Emit;

/// <summary>
/// References to the helpers in LayoutWeaver.Bridge, written by hand so that the library need not be at hand.
/// </summary>
internal sealed class BridgeRuntime(ModuleDefinition module)
{
    public const string AssemblyName = "LayoutWeaver.Bridge";

    private static readonly AssemblyNameReference Identity = new(AssemblyName, new Version(1, 0, 0, 0))
    {
        PublicKeyToken = [0x93, 0xA6, 0x08, 0x7F, 0x5A, 0x88, 0x9F, 0x68],
    };

    // Every woven method calls the same few. They last as long as the module's reference to their assembly.
    private static readonly ConditionalWeakTable<AssemblyNameReference, Dictionary<string, MethodReference>> Known =
        new();

    private readonly TypeSystem types = module.TypeSystem;

    public TypeReference MethodCall => Type("LayoutWeaver.MethodCall");

    public TypeReference NativeArgument
    {
        get
        {
            var type = Type("LayoutWeaver.Runtime.NativeArgument");
            type.IsValueType = true;
            return type;
        }
    }

    public TypeReference Capturing => Type("LayoutWeaver.Runtime.Capturing");

    private TypeReference MethodHandle => module.CoreStruct(nameof(RuntimeMethodHandle));

    private TypeReference TypeHandle => module.CoreStruct(nameof(RuntimeTypeHandle));

    private TypeReference Objects => new ArrayType(types.Object);

    private TypeReference SafeHandle => module.CoreType("System.Runtime.InteropServices", "SafeHandle");

    private TypeReference StringBuilder => module.CoreType("System.Text", "StringBuilder");

    private TypeReference Holder => new ByReferenceType(NativeArgument);

    /// <summary>Whether a reference is to the call that starts an offer to the listeners.</summary>
    public static bool IsOffer(MethodReference method) =>
        method.Name == nameof(IsOpen) && method.DeclaringType.Is("LayoutWeaver.Runtime", "Listening");

    public MethodReference IsOpen() => Method("Listening.IsOpen", types.Boolean, types.Int32);

    public MethodReference IsHeard() => Method("Listening.IsHeard", types.Boolean, types.String);

    public MethodReference Hear(IReadOnlyList<TypeReference> arguments) => Generic("Listening.Hear", arguments, all =>
        [MethodCall, MethodHandle, types.String, types.Int32, types.Int32, types.Object, types.Int32, .. all]);

    public MethodReference Offer() => Method("Listening.Offer", MethodCall, types.String, types.Int32, types.Int32);

    public MethodReference HasListener() => Method("Listening.HasListener", types.Boolean, MethodCall);

    public MethodReference Describe() => Method("Listening.Describe", types.Void, MethodCall, MethodHandle, TypeHandle);

    public MethodReference Locate() =>
        Method("Listening.Locate", types.Void, MethodCall, types.Int32, types.Int32, types.IntPtr);

    public MethodReference Answer() =>
        Method("Listening.Answer", types.Boolean, MethodCall, types.Int32, types.Object, Objects);

    public MethodReference HasResult() => Method("Listening.HasResult", types.Boolean, MethodCall);

    public MethodReference Receiver(TypeReference type) =>
        Generic("Listening.Receiver", type, t => [types.Void, MethodCall, new ByReferenceType(t)]);

    public MethodReference CaptureAny() => Method("Capturing.Any", types.Object, module.CoreType("System", "Type"));

    public MethodReference CaptureWhere() =>
        Method("Capturing.Where", types.Object, module.CoreType("System", nameof(Delegate)));

    public MethodReference CaptureMember() =>
        Method("Capturing.Member", types.Void, types.String, MethodHandle, TypeHandle, Objects);

    public MethodReference Argument(TypeReference type) =>
        Generic("Listening.Argument", type, t => [t, MethodCall, types.Int32]);

    public MethodReference Result(TypeReference type) => Generic("Listening.Result", type, t => [t, MethodCall]);

    public MethodReference ResultReference(TypeReference type) =>
        Generic("Listening.ResultReference", type, t => [new ByReferenceType(t), MethodCall]);

    public MethodReference UnusableResult() =>
        Method("Listening.UnusableResult", module.CoreType("System", "Exception"), MethodCall);

    public MethodReference CompletedTask(TypeReference task) => task is GenericInstanceType instance
        ? Generic("Defaults.CompletedTask", instance.GenericArguments[0], t => [instance.ElementType.Instantiate([t])])
        : Method("Defaults.CompletedTask", task);

    public MethodReference DefaultReference(TypeReference type) =>
        Generic("Defaults.Reference", type, t => [new ByReferenceType(t)]);

    public MethodReference Lease() => Method("NativeArgument.Lease", types.IntPtr, SafeHandle, Holder);

    public MethodReference Pin() => Method("NativeArgument.Pin", types.IntPtr, types.Object, Holder);

    public MethodReference Text() => Method("NativeArgument.Text", types.IntPtr, types.String, types.Int32, Holder);

    public MethodReference Any() => Method("NativeArgument.Any", types.IntPtr, types.Object, types.Int32, Holder);

    public MethodReference ReadText() =>
        Method("NativeArgument.ReadText", types.Void, new ByReferenceType(types.String), types.Int32, Holder);

    public MethodReference Buffer() =>
        Method("NativeArgument.Buffer", types.IntPtr, StringBuilder, types.Int32, Holder);

    public MethodReference ReadBuffer() =>
        Method("NativeArgument.ReadBuffer", types.Void, StringBuilder, types.Int32, Holder);

    public MethodReference Callback(TypeReference type) =>
        Generic("NativeArgument.Callback", type, t => [types.IntPtr, t, Holder]);

    public MethodReference Structure(TypeReference type) =>
        Generic("NativeArgument.Structure", type, t => [types.IntPtr, t, Holder]);

    public MethodReference ReadStruct(TypeReference type) =>
        Generic("NativeArgument.ReadStruct", type, t => [t, Holder]);

    public MethodReference ReadClass(TypeReference type) =>
        Generic("NativeArgument.ReadClass", type, t => [types.Void, t, Holder]);

    public MethodReference Release() => Method("NativeArgument.Release", types.Void, Holder);

    public MethodReference Own(TypeReference type) => Generic("NativeValues.Own", type, t => [t, types.IntPtr]);

    public MethodReference Borrow(TypeReference type) => Generic("NativeValues.Borrow", type, t => [t, types.IntPtr]);

    public MethodReference Disown() => Method("NativeValues.Disown", types.IntPtr, SafeHandle);

    public MethodReference TakeText() => Method("NativeValues.TakeText", types.String, types.IntPtr, types.Int32);

    public MethodReference ToDelegate(TypeReference type) =>
        Generic("NativeValues.Callback", type, t => [t, types.IntPtr]);

    public MethodReference ClearError() => Method("NativeErrors.Clear", types.Void);

    public MethodReference CaptureError() => Method("NativeErrors.Capture", types.Void);

    public MethodReference ThrowIfFailed() => Method("NativeErrors.ThrowIfFailed", types.Void, types.Int32);

    private TypeReference Type(string fullName) => module.ForeignType(Identity, fullName);

    private MethodReference Shared(string key, Func<MethodReference> make) =>
        Known.GetOrCreateValue(module.Refer(Identity)).GetOrAdd(key, _ => make());

    private MethodReference Method(string name, TypeReference returnType, params TypeReference[] parameters) =>
        Shared(name, () => Declare(name, returnType, parameters));

    private MethodReference Declare(string name, TypeReference returnType, params TypeReference[] parameters)
    {
        var (type, method) = TypeNames.Split(name);
        return Type($"LayoutWeaver.Runtime.{type}").StaticMethod(method, returnType, parameters);
    }

    /// <summary>
    /// A method with one type parameter, from which <paramref name="signature"/> makes the result and parameters.
    /// </summary>
    private MethodReference Generic(
        string name, TypeReference argument, Func<TypeReference, TypeReference[]> signature) =>
        Generic(name, [argument], all => signature(all[0]));

    private MethodReference Generic(
        string name, IReadOnlyList<TypeReference> arguments, Func<TypeReference[], TypeReference[]> signature) =>
        Shared($"{name}`{arguments.Count}", () =>
        {
            var method = Declare(name, types.Void);
            method.GenericParameters.AddRange(arguments.Select(_ => new GenericParameter("T", method)));
            var all = signature([.. method.GenericParameters]);
            return TypeMap.Fill(method, method, all[0], all.Skip(1));
        }).Instantiate(arguments);
}

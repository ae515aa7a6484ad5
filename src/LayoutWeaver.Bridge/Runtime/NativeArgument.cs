using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Text;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Runtime;

/// <summary>
/// Turns one argument into the pointer that a native function would get, and holds it for the length of the call.
/// Woven code keeps one in a local. Not for use from source.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct NativeArgument
{
    private SafeHandle? handle;
    private GCHandle root;
    private nint memory;
    private Type? structure;

    /// <summary>The value of a handle, which cannot close until the call ends.</summary>
    public static nint Lease(SafeHandle value, ref NativeArgument holder)
    {
        var added = false;
        (value ?? throw new ArgumentNullException(nameof(value), "SafeHandle cannot be null."))
            .DangerousAddRef(ref added);
        holder.handle = value;
        return value.DangerousGetHandle();
    }

    /// <summary>The address of the data of a blittable array or class.</summary>
    public static nint Pin(object? value, ref NativeArgument holder) =>
        value is null ? 0 : (holder.root = GCHandle.Alloc(value, GCHandleType.Pinned)).AddrOfPinnedObject();

    /// <summary>Zero-terminated text.</summary>
    public static nint Text(string? value, int encoding, ref NativeArgument holder)
    {
        var resolved = NativeText.Resolve(encoding);
        return value is null || resolved == TextEncoding.Utf16
            ? Pin(value, ref holder)
            : holder.memory = NativeText.Allocate(value, 0, resolved);
    }

    /// <summary>A buffer for the callee to write text to.</summary>
    public static nint Buffer(StringBuilder? value, int encoding, ref NativeArgument holder) => value is null
        ? 0
        : holder.memory = NativeText.Allocate(value.ToString(), value.Capacity, NativeText.Resolve(encoding));

    /// <summary>Takes back what the callee wrote to the buffer.</summary>
    public static void ReadBuffer(StringBuilder? value, int encoding, ref NativeArgument holder) =>
        value?.Clear().Append(NativeText.Read(holder.memory, NativeText.Resolve(encoding)));

    /// <summary>
    /// Whatever suits the value's own type. Text is always copied, so that the callee may write to it.
    /// </summary>
    public static nint Any(object? value, int encoding, ref NativeArgument holder) => value switch
    {
        string text => holder.memory = NativeText.Allocate(text, 0, NativeText.Resolve(encoding)),
        null or Array => Pin(value, ref holder),
        _ => Structure(value, ref holder),
    };

    /// <summary>Takes back text, which keeps its length and so any terminator that the callee wrote.</summary>
    public static void ReadText(ref string? value, int encoding, ref NativeArgument holder) =>
        value = value is null ? null : NativeText.Read(holder.memory, NativeText.Resolve(encoding))!
            .PadRight(value.Length, '\0');

    /// <summary>A function pointer.</summary>
    public static nint Callback<T>(T? value, ref NativeArgument holder)
        where T : class
    {
        holder.root = GCHandle.Alloc(value);
        return value is null ? 0 : Marshal.GetFunctionPointerForDelegate(value);
    }

    /// <summary>A native copy of a struct or class that is not blittable.</summary>
    public static nint Structure<T>(T? value, ref NativeArgument holder)
    {
        if (value is not null)
        {
            holder.memory = Marshal.AllocHGlobal(Marshal.SizeOf(value));
            Marshal.StructureToPtr(value, holder.memory, fDeleteOld: false);
            holder.structure = value.GetType();
        }

        return holder.memory;
    }

    /// <summary>Takes back what the callee wrote to the copy of a struct.</summary>
    public static T? ReadStruct<[DynamicallyAccessedMembers(NativeValues.Constructors)] T>(ref NativeArgument holder) =>
        Marshal.PtrToStructure<T>(holder.memory);

    /// <summary>Takes back what the callee wrote to the copy of a class.</summary>
    public static void ReadClass<T>(T? value, ref NativeArgument holder)
    {
        if (value is not (null or ValueType) && holder.structure is not null)
        {
            Marshal.PtrToStructure(holder.memory, value);
        }
    }

    /// <summary>Ends the call.</summary>
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "The structure was marshalled a moment ago.")]
    public static void Release(ref NativeArgument holder)
    {
        holder.handle?.DangerousRelease();
        if (holder.structure is not null)
        {
            Marshal.DestroyStructure(holder.memory, holder.structure);
        }

        Marshal.FreeHGlobal(holder.memory);
        if (holder.root.IsAllocated)
        {
            holder.root.Free();
        }
    }
}

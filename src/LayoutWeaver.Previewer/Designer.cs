using System.Reflection;
using System.Runtime.CompilerServices;

namespace LayoutWeaver.Previewer;

/// <summary>
/// Makes a control as a designer does: from its base class and <c>InitializeComponent</c>. The worker loads a copy of
/// the user's assembly whose constructors, overrides and handlers ask here whether they are to run.
/// </summary>
public static class Designer
{
    private const BindingFlags Own =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    // A timer of a control may tick during a later picture, so each control keeps the choice that it was made under.
    private static readonly ConditionalWeakTable<object, Type[]> Choices = [];

    // The classes whose own code is left out of the controls that are made from now on.
    private static Type[] chosen = [];

    private static List<Exception> survived = [];

    /// <summary>Whether the code of a class is left out of a control.</summary>
    public static bool Mutes(object control, RuntimeTypeHandle owner) =>
        Choices.GetValue(control, _ => chosen).Contains(Type.GetTypeFromHandle(owner));

    /// <summary>Does a constructor's work, if its class is muted. Returns whether it did.</summary>
    public static bool Constructs(object control, RuntimeTypeHandle owner)
    {
        var type = ClassesOf(control).FirstOrDefault(each => Definition(each).TypeHandle.Equals(owner));
        if (type is null || !Mutes(control, owner))
        {
            return false;
        }

        Construct(control, type);
        return true;
    }

    /// <summary>Whether <c>InitializeComponent</c> is to go on after a statement has thrown.</summary>
    public static bool Survives(object exception, object control, RuntimeTypeHandle owner)
    {
        // The later ones mostly follow from the first: every use of the field that it left empty.
        if (Mutes(control, owner) && survived.Count == 0 && exception is Exception first)
        {
            survived.Add(first);
        }

        return Mutes(control, owner);
    }

    /// <param name="classes">The classes to mute in the controls that are made from now on.</param>
    /// <param name="failures">Gets what their <c>InitializeComponent</c> throws.</param>
    internal static void Choose(Type[] classes, List<Exception> failures) => (chosen, survived) = (classes, failures);

    internal static bool HasMade(Control control) => ClassesOf(control).Any(type => chosen.Contains(Definition(type)));

    /// <summary>Runs a class's simplest constructor on a blank object, or what a designer runs in its place.</summary>
    internal static void Construct(object control, Type type)
    {
        if (!Mutes(control, Definition(type).TypeHandle))
        {
            Call(control, type.GetConstructors(Own).MinBy(Demands)!);
            return;
        }

        foreach (var initializer in type.GetMember("<Initialize>*", MemberTypes.Method, Own).Cast<MethodInfo>())
        {
            TryCall(control, initializer);
        }

        Construct(control, type.BaseType!);
        if (type.GetMethod("InitializeComponent", Own, []) is { } initializeComponent)
        {
            Call(control, initializeComponent);
        }
    }

    private static (int Required, int All) Demands(ConstructorInfo constructor) =>
        (constructor.GetParameters().Count(each => !each.IsOptional), constructor.GetParameters().Length);

    // Reflection turns null into the zero of a value type.
    private static void Call(object control, MethodBase method) => method.Invoke(
        control,
        BindingFlags.DoNotWrapExceptions,
        null,
        [.. method.GetParameters().Select(each =>
            each.HasDefaultValue ? each.DefaultValue
            : each.ParameterType == typeof(string) ? ""
            : each.ParameterType.IsSZArray ? Array.CreateInstanceFromArrayType(each.ParameterType, 0)
            : null)],
        null);

    private static void TryCall(object control, MethodInfo initializer)
    {
        try
        {
            Call(control, initializer);
        }
        catch (Exception)
        {
            // The field stays empty, as all do in a designer. Most that fail hold a connection or a service.
        }
    }

    private static Type Definition(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    private static IEnumerable<Type> ClassesOf(object control)
    {
        for (var type = control.GetType(); type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }
}

using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Shims;

/// <summary>Holds what a shim is told to do to its member's signature.</summary>
internal sealed class BehaviourCheck(FoundShim shim, ValueFlow flow)
{
    private MethodReference Callee => shim.Lambda.Use.Callee;

    private bool MakesInstance => shim.Lambda.IsNew && shim.IsUse;

    private TypeReference Result => MakesInstance ? Callee.DeclaringType : Callee.Closed(Callee.ReturnType).Referent();

    /// <summary>The receiver, if any, and the arguments.</summary>
    private List<(string Modifier, TypeReference Type, string Name)> Parameters =>
    [
        .. Callee.HasThis && !MakesInstance ? new[] { ("", shim.Lambda.Receiver, "self") } : [],
        .. shim.Member.Parameters.Select(each => (
            CSharpSpelling.Modifier(each),
            Callee.Closed(Callee.Parameters[each.Index].ParameterType).Referent(),
            CSharpSpelling.Identifier(each.Name))),
    ];

    /// <summary>Whether a call gives a shim a result. For a constructor, that is another instance.</summary>
    public bool GivesResult(Instruction call) => call.ShimCall() switch
    {
        "Returns" => true,
        "Runs" => CodeOf(call) is var (parameters, result) && !result.IsVoid()
            && (parameters.Count == 0 || parameters.Count == Callee.Parameters.Count),
        _ => false,
    };

    /// <exception cref="ShimException">The call does not fit.</exception>
    public void Run(Instruction call)
    {
        var fix = call.ShimCall() switch
        {
            "Returns" when Result.IsVoid() => "It returns nothing: write DoesNothing()",
            "DoesNothing" when MakesInstance => "It must give an instance: write Returns or Runs",
            "Runs" when CodeOf(call) is var (parameters, result) && !(Fit(parameters) && Serves(result)) => Advice(),
            _ => null,
        };
        if (fix is not null)
        {
            var message = $"{call.ShimCall()} does not fit {shim.Member.Signature()}. {fix}.";
            throw new ShimException(DiagnosticCode.ShimBehaviourDoesNotFit, message);
        }
    }

    private static bool Holds(TypeReference variable, TypeReference value) =>
        ManagedConversions.Assign(value, variable) is not null
        || (!value.MayBeRefStruct() && !value.IsVoid()
            && (variable.MetadataType == MetadataType.Object || value.SelfAndSupertypes().Any(variable.SameAs)))
        || (variable is GenericInstanceType { ElementType.Name: "Nullable`1" } lifted
            && lifted.GenericArguments[0].SameAs(value));

    /// <summary>The signature of the delegate that a <c>Runs</c> is given; null if only the run can tell.</summary>
    private (List<TypeReference> Parameters, TypeReference Result)? CodeOf(Instruction runs) =>
        flow.TypeOf(flow.Stack.ProducerOf(runs, 1)) is { } type
        && type.TryResolve()?.Methods.FirstOrDefault(method => method.Name == "Invoke") is { } invoke
            ? ([.. invoke.Parameters.Select(each => each.ParameterType.WithoutModifiers().InContextOf(type))],
                invoke.ReturnType.InContextOf(type))
            : null;

    private bool Fit(List<TypeReference> given) => given.Count == 0 || (given.Count == Parameters.Count
        && given.Zip(Parameters, (type, wanted) => type.IsByReference
            ? (wanted.Modifier.Length > 0 || (wanted.Name == "self" && wanted.Type.IsValueType))
                && type.Referent().SameAs(wanted.Type)
            : wanted.Modifier != "out " && Holds(type, wanted.Type)).All(fits => fits));

    private bool Serves(TypeReference given)
    {
        var isTask = Result.GetElementType() is { Namespace: "System.Threading.Tasks" } && Result is not ArrayType;
        if (Result.IsVoid() || Holds(Result, given))
        {
            return !given.MayBeRefStruct();
        }

        // An async lambda gives a Task, where the member may return a ValueTask.
        var awaited = given.GetElementType().Name is "Task" or "Task`1" ? given : null;
        return isTask && (Result is GenericInstanceType task
            ? awaited is GenericInstanceType inner
                ? inner.GenericArguments[0].SameAs(task.GenericArguments[0])
                : !given.IsVoid() && Holds(task.GenericArguments[0], given)
            : given.IsVoid() || awaited is not null);
    }

    private string Advice()
    {
        var list = string.Join(", ", Parameters.Select(each => $"{each.Modifier}{Spell(each.Type)} {each.Name}"));
        var result = Result.IsVoid() ? "" : $", and return {Spell(Result)}";
        return $"Write Runs(({list}) => ...), or take no parameters{result}";

        static string Spell(TypeReference type) => CSharpSpelling.Type(type, qualified: false);
    }
}

using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Signatures;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Shims;

/// <summary>One <c>Shim.For</c>: its member, and the rules that weave it.</summary>
internal sealed class FoundShim
{
    private readonly List<MethodDefinition> implementations;

    /// <exception cref="ShimException">It is mistaken.</exception>
    public FoundShim(Instruction call, SourceLocation? source, WeavePlan plan, ShimScope scope)
    {
        (Call, Source, Lambda) = (call, source, ShimLambda.Of(call));
        Member = Lambda.Use.Resolve() ?? throw Refusal(
            "it is called through 'base' or a static interface member, takes __arglist, or is not found");
        Operands = ShimOperand.AllOf(Lambda, Member);

        // A class of the libraries may have the framework's code, or override the framework's method.
        var receiver = Lambda.Receiver.TryResolve() ?? Member.DeclaringType;
        IsUse = !plan.Assemblies.Libraries.Contains(receiver.Module)
            || (Implementations.In(receiver, Member) is { } own && !scope.CanWeave(own));
        implementations = IsUse ? [] : Implementations.Below(receiver, Member, plan).FindAll(scope.CanWeave);
        if (FindFault() is { } fault)
        {
            throw Refusal(fault);
        }
    }

    public Instruction Call { get; }

    public SourceLocation? Source { get; }

    public ShimLambda Lambda { get; }

    /// <summary>The member as the lambda's IL names it.</summary>
    public MethodDefinition Member { get; }

    public List<ShimOperand> Operands { get; }

    /// <summary>Whether its uses are woven: a framework member's, or a constructor's that a shim replaces.</summary>
    public bool IsUse { get; set; }

    public List<DerivedRule> Rules(ShimScope scope) => IsUse
        ? [.. scope.UsersOf(Member).Append("").Select(assembly => Rule(assembly, Member))]
        : implementations.ConvertAll(method => Rule(method.Module.AssemblyName(), method));

    private DerivedRule Rule(string assembly, MethodDefinition method) => new(
        new ShimSite(assembly, method.UniqueSignature(), IsUse),
        method.DeclaringType.DisplayName(),
        MemberPattern.Spell(method))
    {
        Source = Source,
    };

    private ShimException Refusal(string cause) => ShimException.Unshimmable(Lambda.Use.Callee.Signature(), cause);

    private string? FindFault()
    {
        if (Member.Module.IsNamed(BridgeRuntime.AssemblyName) || Member.DeclaringType.IsDelegate())
        {
            return "it belongs to LayoutWeaver or to a delegate. Name the method that does the work";
        }

        if (Member.SignatureTypes().Any(type => type.Referent() is GenericParameter { AllowByRefLikeConstraint: true }))
        {
            return "it has a type parameter that allows a ref struct. Name a method that calls it";
        }

        var spelling = MemberPattern.Spell(Member);
        if (Member.DeclaringType.Methods.Count(new MemberPattern(spelling) { IsLiteral = true }.Matches) > 1)
        {
            return "an overload differs from it only in its result. Use <Delegate>";
        }

        return !IsUse && implementations.Count == 0
            ? $"no library in sight implements it for {Lambda.Receiver.Name}. Use a mock, or name an implementation"
            : implementations
                .Select(method => Eligibility.WhyNoCode(method) ?? Eligibility.WhyUnsupported(method, movesCode: false))
                .FirstOrDefault(reason => reason is not null);
    }
}

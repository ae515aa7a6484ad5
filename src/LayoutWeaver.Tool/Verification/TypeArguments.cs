using System.Numerics;
using System.Reflection;
using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Tool.Verification;

/// <summary>Finds type arguments for generic code, which the runtime compiles only once it has some.</summary>
internal sealed class TypeArguments(Module module)
{
    private const int MostTries = 200;
    private const int MostChoices = 2000;
    private const int MostCandidates = 8;

    private static readonly Type[] Common =
    [
        typeof(object),
        typeof(int),
        typeof(string),
        typeof(double),
        typeof(DayOfWeek),
        typeof(Action),
        typeof(Complex),
    ];

    private readonly Dictionary<Type, Type?> closedTypes = [];
    private readonly Dictionary<Type, Type[]> ownCandidates = [];

    /// <summary>A choice may lead to no combination at all, so choices are bounded too.</summary>
    private int choicesLeft;

    private List<Type> OwnTypes => field ??= LoadOwnTypes();

    /// <summary>The method, with arguments for its type's parameters and its own; null if none were found.</summary>
    public MethodBase? Close(MethodBase method)
    {
        var typeArguments = Array.Empty<Type>();
        if (method.DeclaringType is { IsGenericTypeDefinition: true } open)
        {
            if (!closedTypes.TryGetValue(open, out var type))
            {
                closedTypes[open] = type = Search(open.GetGenericArguments(), [], open.MakeGenericType);
            }

            if (type is null)
            {
                return null;
            }

            method = (MethodBase)type.GetMemberWithSameMetadataDefinitionAs(method);
            typeArguments = type.GenericTypeArguments;
        }

        return method is MethodInfo { IsGenericMethodDefinition: true } generic
            ? Search(generic.GetGenericArguments(), typeArguments, generic.MakeGenericMethod)
            : method;
    }

    private static bool MayFit(Type candidate, Type parameter)
    {
        var flags = parameter.GenericParameterAttributes;
        return !(flags.HasFlag(GenericParameterAttributes.ReferenceTypeConstraint) && candidate.IsValueType)
            && !(flags.HasFlag(GenericParameterAttributes.NotNullableValueTypeConstraint) && !candidate.IsValueType)
            && !(flags.HasFlag(GenericParameterAttributes.DefaultConstructorConstraint) && !candidate.IsValueType
                && (candidate.IsAbstract || candidate.GetConstructor([]) is null))
            && parameter.GetGenericParameterConstraints().All(constraint => MayDerive(candidate, constraint));
    }

    private static bool MayDerive(Type candidate, Type constraint) => constraint switch
    {
        { IsGenericParameter: true } => true,
        { ContainsGenericParameters: false } => constraint.IsAssignableFrom(candidate),
        _ => candidate.GetInterfaces().Append(candidate).Any(constraint.HasSameMetadataDefinitionAs)
            || (candidate.BaseType is { } parent && MayDerive(parent, constraint)),
    };

    /// <summary>Puts the arguments chosen so far into a constraint; null if it needs one that is still open.</summary>
    private static Type? Substitute(Type type, Func<Type, Type?> argumentOf)
    {
        if (type.IsGenericParameter || !type.ContainsGenericParameters)
        {
            return type.IsGenericParameter ? argumentOf(type) : type;
        }

        var arguments = type.GetGenericArguments().Select(each => Substitute(each, argumentOf)).ToList();
        return !type.IsGenericType || arguments.Contains(null)
            ? null
            : Try(() => type.GetGenericTypeDefinition().MakeGenericType([.. arguments.OfType<Type>()]));
    }

    private static T? Try<T>(Func<T> make)
        where T : class
    {
        try
        {
            return make();
        }
        catch (Exception exception) when (exception is ArgumentException or TypeLoadException)
        {
            return null;
        }
    }

    private T? Search<T>(Type[] parameters, Type[] typeArguments, Func<Type[], T> make)
        where T : class
    {
        choicesLeft = MostChoices;
        return Combinations(parameters, typeArguments, [])
            .Take(MostTries)
            .Select(arguments => Try(() => make(arguments)))
            .FirstOrDefault(made => made is not null);
    }

    private IEnumerable<Type[]> Combinations(Type[] parameters, Type[] typeArguments, Type[] chosen)
    {
        if (chosen.Length == parameters.Length)
        {
            return [chosen];
        }

        // A constraint is often its own best argument; a parameter that is not chosen yet will be object first.
        var parameter = parameters[chosen.Length];
        var constraints = parameter.GetGenericParameterConstraints().Select(each => Substitute(each, ArgumentOf));
        var own = ownCandidates.GetOrAdd(
            parameter, _ => [.. OwnTypes.Where(each => MayFit(each, parameter)).Take(MostCandidates)]);
        return Common.Concat(constraints.OfType<Type>()).Where(each => MayFit(each, parameter)).Concat(own)
            .Take(MostCandidates)
            .TakeWhile(_ => choicesLeft-- > 0)
            .SelectMany(each => Combinations(parameters, typeArguments, [.. chosen, each]));

        Type? ArgumentOf(Type each) => each == parameter ? null
            : (each.IsGenericTypeParameter && typeArguments.Length > 0 ? typeArguments : chosen)
                .ElementAtOrDefault(each.GenericParameterPosition) ?? typeof(object);
    }

    private List<Type> LoadOwnTypes()
    {
        Type?[] types;
        try
        {
            types = module.GetTypes();
        }
        catch (ReflectionTypeLoadException exception)
        {
            types = exception.Types;
        }

        return [.. types.OfType<Type>().Where(type => !type.ContainsGenericParameters && !type.IsByRefLike)];
    }
}

using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Linking;

/// <summary>
/// Checks the calls that woven assemblies make to a bridge by name. Where the bridge's delegate fits but has another
/// signature, or is absent and may be, the bridge gets an adapter.
/// </summary>
internal sealed class LateCallLinker(WeavePlan plan, WovenAssemblies woven, BridgeEdits edits)
{
    private readonly Adapters adapters = new(edits);

    public void Link()
    {
        var calls = woven.Delegates
            .Where(each => edits.Bridge.IsNamed(each.Entry.Bridge))
            .Select(each => Describe(each.Module, each.Entry))
            .WhereNotNull()
            .ToList();
        edits.Called.UnionWith(calls.SelectMany(call => call.Matches).Select(match => match.Delegate));
        calls.ForEach(Link);
    }

    private static void CallOriginal(IlWriter il, MethodDefinition original) =>
        CallBinding.Direct(CallShape.Of(original)).Emit(il, original);

    private static void EmitMissing(IlWriter il, Call call)
    {
        var traits = CallTraits.Native | (call.Late.StubFallback is Fallback.Original ? CallTraits.HasOriginal : 0);
        var (late, native) = (call.Late, new ListenerCall(call.Method, call.Late.Signature, traits));
        if (late.StubFallback is not null)
        {
            native.Offer(il);
        }

        if (late is { Missing: MissingMode.Keep, StubFallback: null or Fallback.Original } && call.Original is { } kept)
        {
            CallOriginal(il, kept);
        }
        else if (late.StubFallback is { } fallback)
        {
            native.FallBack(il, fallback);
        }
        else
        {
            MissingNative.Emit(il, native, late.Missing, call.Entry.Class, call.Entry.Names[0]);
        }
    }

    private Call? Describe(ModuleDefinition module, DelegatedMethod entry)
    {
        if (entry.Late is not { } late || woven.FindMethod(module, entry.Type, entry.Method) is not { } method)
        {
            return null;
        }

        // The P/Invoke, which says how the arguments are marshalled, has moved to the original.
        var (inner, original) = (woven.FindMethod(module, entry.Type, late.Inner), method.FindSibling(entry.Original));
        var search = new DelegateSearch(
            CallShape.Of(method), entry.Names, entry.Class, edits.Bridge.FindType(entry.Class))
        {
            Import = entry.ByLibrary ? (inner?.FindOriginal() ?? original)?.AsImport() : null,
            IsImportInner = inner is not null,
        };
        return new Call(entry, late, method, original, inner, search, search.Find());
    }

    /// <summary>A <c>LibraryImport</c> makes two calls: one reaches the delegate, and the other carries on.</summary>
    private void Link(Call call)
    {
        var (className, late) = (call.Entry.Class, call.Late);
        var isServed = adapters.Has(className, late.Name, call.Method);
        if (!isServed && call is { Matches: [{ IsForInnerImport: true } match], Original: { } stub, Inner: { } import })
        {
            adapters.Add(className, late.Name, call.Method, il => CallOriginal(il, stub));
            adapters.Add(className, late.InnerName, import, il => match.Binding.Emit(il, match.Delegate));
            return;
        }

        if (!isServed && FindBody(call) is { } body)
        {
            adapters.Add(className, late.Name, call.Method, body);
        }

        if (call.Inner?.FindOriginal() is { } original)
        {
            adapters.Add(className, late.InnerName, call.Inner, il => CallOriginal(il, original));
        }
    }

    /// <summary>What the adapter does; null after an error.</summary>
    private Action<IlWriter>? FindBody(Call call)
    {
        var (entry, search) = (call.Entry, call.Search);
        if (call.Matches is [var match])
        {
            return il => match.Binding.Emit(il, match.Delegate);
        }

        var rule = woven.FindRule(entry.Rule);
        if (entry.Rule.Contains(RuleOrigin.DefaultMark)
            && (call.Late.Missing == MissingMode.Throw || !search.IsMerelyMissing(call.Matches, edits.Called)))
        {
            var message = UnboundDefault.Explain(search, entry.Bridge, rule?.Origin.Project);
            return il => il.Throw(message);
        }

        var location = rule?.Location
            ?? search.Namesakes.FirstOrDefault()?.FindSource()
            ?? new SourceLocation(call.Method.Module.Name);
        if (call.Late.Missing == MissingMode.Error || !search.IsMerelyMissing(call.Matches, edits.Called))
        {
            plan.Diagnostics.Add(search.Explain(call.Matches, location, entry.Bridge));
            return null;
        }

        // A misspelt To would otherwise pass for a class that has no delegates.
        if (search.Class is null && entry.Rule.Contains(" To=\""))
        {
            plan.Diagnostics.Add(
                BridgeLocator.NotFound(entry.Class, entry.Bridge, location, plan.Assemblies.Libraries));
            return null;
        }

        return il => EmitMissing(il, call);
    }

    private sealed record Call(
        DelegatedMethod Entry,
        LateCall Late,
        MethodDefinition Method,
        MethodDefinition? Original,
        MethodDefinition? Inner,
        DelegateSearch Search,
        IReadOnlyList<DelegateMatch> Matches);
}

using System.Text;
using System.Text.RegularExpressions;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Records;

/// <summary>
/// The record as text: a version line, then one line of tab-separated fields for each fact. See docs/record.md.
/// </summary>
internal static class RecordFormat
{
    private const string FirstVersion = "version\t1";
    private const string SecondVersion = "version\t2";

    private static readonly char[] Reserved = ['%', '\t', '\n'];

    public static string Write(WeaveRecord record)
    {
        // The oldest version that can say it, so that an older LayoutWeaver either reads it or asks for an update.
        var isFirst = !record.Changes.Exists(change =>
            change.Kind is ChangeKind.Virtualized or ChangeKind.Offered or ChangeKind.Captured or ChangeKind.Shimmed);
        var text = new StringBuilder(isFirst ? FirstVersion : SecondVersion);
        record.Rules.ForEach(rule => Line("rule", rule));
        record.Changes.ForEach(change => Line("change", change.Kind.ToString(), change.Subject, change.Detail));
        foreach (var each in record.Delegates)
        {
            var binding = each.ByLibrary ? "native" : "managed";
            Line(
                "delegate",
                each.Type,
                each.Method,
                each.Original,
                each.Bridge,
                each.Class,
                string.Join(" ", each.Names),
                binding,
                each.Rule);
            if (each.Late is { } late)
            {
                Line(
                    "late",
                    late.Name,
                    late.Signature,
                    late.Missing.ToString(),
                    $"{late.StubFallback}",
                    late.Inner,
                    late.InnerName);
            }
        }

        record.Natives.ForEach(each =>
            Line("native", each.Method, each.Library, each.EntryPoint, each.Kind.ToString()));
        record.LateTypes.ForEach(type => Line("type", type.Bridge, type.Name, type.Kind, type.Rule));
        record.Calls.Distinct().ForEach(call => Line("call", call.Bridge, call.Method));
        record.Shims.Select(shim => shim with { Source = null }).Distinct()
            .ForEach(shim => Line("shim", shim.ToFields()));
        return text.ToString();

        void Line(string kind, params string[] fields)
        {
            text.Append('\n').Append(kind);
            foreach (var field in fields)
            {
                text.Append('\t').Append(Escape(field));
            }
        }
    }

    /// <exception cref="FormatException">The text is damaged, or of a later version.</exception>
    public static WeaveRecord Parse(string text)
    {
        var lines = text.Split('\n');
        if (lines[0] is not (FirstVersion or SecondVersion))
        {
            throw new FormatException("a later LayoutWeaver wrote it. Update the LayoutWeaver packages.");
        }

        var record = new WeaveRecord();
        foreach (var line in lines.Skip(1))
        {
            ParseLine(record, [.. line.Split('\t').Select(Unescape)]);
        }

        return record;
    }

    private static void ParseLine(WeaveRecord record, List<string> fields)
    {
        var last = record.Delegates.Count - 1;
        switch (fields)
        {
            case ["rule", var rule]:
                record.Rules.Add(rule);
                break;
            case ["change", var kind, var subject, var detail]:
                record.Changes.Add(new Change(Keyword<ChangeKind>(kind), subject, detail));
                break;
            case ["delegate", var type, var method, var original, var bridge, var @class,
                var names, var binding, var rule]:
                record.Delegates.Add(
                    new DelegatedMethod(
                        type, method, original, bridge, @class, names.Split(' '), binding == "native", rule));
                break;
            case ["late", var name, var signature, var missing, var stub, var inner, var innerName] when last >= 0:
                var fallback = stub.Length == 0 ? (Fallback?)null : Keyword<Fallback>(stub);
                var late = new LateCall(name, signature, Keyword<MissingMode>(missing), fallback, inner, innerName);
                record.Delegates[last] = record.Delegates[last] with { Late = late };
                break;
            case ["native", var method, var library, var entryPoint, var kind]:
                record.Natives.Add(new ReplacedNative(method, library, entryPoint, Keyword<ChangeKind>(kind)));
                break;
            case ["type", var bridge, var name, var kind, var rule]:
                record.LateTypes.Add(new LateType(bridge, name, kind, rule));
                break;
            case ["call", var bridge, var method]:
                record.Calls.Add((bridge, method));
                break;
            case ["shim", _, _, _, _, _]:
                record.Shims.Add(DerivedRule.FromFields(fields.GetRange(1, fields.Count - 1)));
                break;
            default:
                throw Damaged();
        }
    }

    private static T Keyword<T>(string text)
        where T : struct => Enum.TryParse<T>(text, out var value) ? value : throw Damaged();

    private static FormatException Damaged() => new("it is damaged. Weave the original assembly again.");

    private static string Escape(string field) =>
        field.IndexOfAny(Reserved) < 0
            ? field
            : Regex.Replace(field, "[%\t\n]", found => Uri.HexEscape(found.Value[0]));

    private static string Unescape(string field) => field.Contains('%') ? Uri.UnescapeDataString(field) : field;
}

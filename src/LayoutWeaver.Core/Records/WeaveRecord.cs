using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Records;

/// <summary>
/// What all weaves so far did to an assembly, kept in it as an <c>AssemblyMetadata</c> attribute. It holds no paths or
/// line numbers, so that equal rules give equal bytes.
/// </summary>
internal sealed class WeaveRecord
{
    public const string Key = Signatures.RecordKey.Text;

    /// <summary>The text of each rule that was applied. It is not applied again.</summary>
    public List<string> Rules { get; } = [];

    public List<Change> Changes { get; } = [];

    public List<DelegatedMethod> Delegates { get; } = [];

    public List<ReplacedNative> Natives { get; } = [];

    public List<LateType> LateTypes { get; } = [];

    /// <summary>The methods of bridges that woven code calls, by assembly and identity.</summary>
    public List<(string Bridge, string Method)> Calls { get; } = [];

    /// <summary>The rules that its shims need, in whichever project runs them.</summary>
    public List<DerivedRule> Shims { get; } = [];

    /// <summary>Every assembly that the record names as a bridge.</summary>
    public IEnumerable<string> Bridges =>
        Delegates.Select(each => each.Bridge)
            .Concat(LateTypes.Select(each => each.Bridge)).Concat(Calls.Select(each => each.Bridge));

    /// <summary>Null for an assembly that was never woven, and after an error.</summary>
    public static WeaveRecord? Read(ModuleDefinition module, DiagnosticBag diagnostics)
    {
        try
        {
            return Find(module)?.ConstructorArguments[1].Value is string text ? RecordFormat.Parse(text) : null;
        }
        catch (FormatException exception)
        {
            var message = $"The record of changes in {module.AssemblyName()} cannot be read: {exception.Message}";
            diagnostics.Error(DiagnosticCode.UnreadableRecord, location: null, message);
            return null;
        }
    }

    public void WriteTo(ModuleDefinition module)
    {
        var text = module.TypeSystem.String;
        var attribute = new CustomAttribute(
            module.CoreType("System.Reflection", "AssemblyMetadataAttribute").Constructor(text, text));
        attribute.ConstructorArguments.AddRange([new(text, Key), new(text, RecordFormat.Write(this))]);
        var earlier = Find(module);
        module.Assembly.CustomAttributes.RemoveAll(each => each == earlier);
        module.Assembly.CustomAttributes.Add(attribute);
    }

    private static CustomAttribute? Find(ModuleDefinition module) =>
        module.Assembly?.CustomAttributes.FirstOrDefault(each =>
            each.AttributeType.Is("System.Reflection", "AssemblyMetadataAttribute")
            && each.ConstructorArguments.Count == 2
            && Key.Equals(each.ConstructorArguments[0].Value));
}

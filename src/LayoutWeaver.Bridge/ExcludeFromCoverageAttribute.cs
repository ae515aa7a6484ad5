#if !NET
[assembly: LayoutWeaver.ExcludeFromCoverage]

namespace LayoutWeaver;

/// <summary>Coverlet knows this by its name. .NET Standard's own attribute cannot stand on an assembly.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class ExcludeFromCoverageAttribute : Attribute;
#endif

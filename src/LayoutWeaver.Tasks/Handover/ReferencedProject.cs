namespace LayoutWeaver.Tasks.Handover;

/// <summary>A project that another references.</summary>
/// <param name="Name">Its assembly name.</param>
/// <param name="IntermediateAssembly">Its compiler's output, if it has LayoutWeaver; otherwise empty.</param>
internal sealed record ReferencedProject(string Name, string IntermediateAssembly)
{
    public WorkFolder? Folder => IntermediateAssembly.Length == 0 ? null : WorkFolder.Beside(IntermediateAssembly);
}

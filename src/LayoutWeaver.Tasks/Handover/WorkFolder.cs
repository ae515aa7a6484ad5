namespace LayoutWeaver.Tasks.Handover;

/// <summary>What lies where in <c>obj/…/LayoutWeaver</c>, which one build step leaves for the next.</summary>
internal sealed record WorkFolder(string Root)
{
    public string Plan => Path.Combine(Root, "plan.txt");

    public string State => Path.Combine(Root, "state.txt");

    public string Report => Path.Combine(Root, "report.txt");

    /// <summary>The references that are woven before the project is compiled.</summary>
    public string Woven => Path.Combine(Root, "woven");

    /// <summary>The copies of woven project references that the compiler gets.</summary>
    public string Views => Path.Combine(Root, "ref");

    /// <summary>The digests of the files that <see cref="Linked"/> depends on.</summary>
    public string Digests => Path.Combine(Root, "digests.txt");

    /// <summary>The references that are woven after it, for its shims, and the bridges that are linked then.</summary>
    public string Linked => Path.Combine(Root, "linked");

    public static WorkFolder Beside(string intermediateAssembly) =>
        new(Path.Combine(Path.GetDirectoryName(Path.GetFullPath(intermediateAssembly)), "LayoutWeaver"));
}

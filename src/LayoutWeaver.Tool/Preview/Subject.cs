namespace LayoutWeaver.Tool.Preview;

/// <summary>The way that a picture is made.</summary>
internal enum DrawnBy
{
    /// <summary>A constructor that needs no argument.</summary>
    Constructor,

    PreviewMethod,

    /// <summary>The base class and <c>InitializeComponent</c>.</summary>
    Designer,

    /// <summary>The simplest constructor, given nulls, zeros and empty texts.</summary>
    EmptyArguments,
}

/// <summary>Something to draw: a form or control of the user's, or what a <c>[Preview]</c> method returns.</summary>
/// <param name="Name">Its full name, with <c>+</c> before a nested type, and a dot before a method.</param>
/// <param name="Namespace">The namespace of its class.</param>
/// <param name="ReflectionName">Its class, for <c>Assembly.GetType</c>, which gives some characters a meaning.</param>
/// <param name="Way">The way to try first.</param>
internal sealed record Subject(string Name, string Namespace, string ReflectionName, DrawnBy Way)
{
    public string? Method { get; init; }

    /// <summary>Why it cannot be drawn in any way; null if it can be tried.</summary>
    public string? WhySkipped { get; init; }

    /// <summary>Whether it or a base class has an <c>InitializeComponent</c>.</summary>
    public bool HasDesignerCode { get; init; }

    /// <summary>Whether it was not written to be made without arguments, so that a failure is no error.</summary>
    public bool IsOptional { get; init; }
}

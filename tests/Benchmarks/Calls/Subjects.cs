using System.Runtime.CompilerServices;

namespace LayoutWeaver.Benchmarks.Calls;

/// <summary>One trivial method, reached in each way. rules.xml weaves those that say so.</summary>
internal static class Subjects
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Direct(int value) => Work(value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Delegated(int value) => value;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Overridden(int value) => Work(value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Patched(int value) => value;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Shimmable(int value) => Work(value);

    public static int DirectInlined(int value) => Work(value);

    public static int DelegatedInlined(int value) => value;

    public static int Work(int value) => (value * 31) + 7;
}

internal static class Subjects_Delegate
{
    public static int Delegated(int value) => Subjects.Work(value);

    public static int DelegatedInlined(int value) => Subjects.Work(value);
}

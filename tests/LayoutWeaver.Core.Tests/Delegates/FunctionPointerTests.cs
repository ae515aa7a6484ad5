namespace LayoutWeaver.Core.Tests.Delegates;

internal sealed class FunctionPointerTests(Place place) : PlaceTests(place)
{
    private static readonly string[] Conventions =
    [
        "",
        "unmanaged",
        "unmanaged[Cdecl]",
        "unmanaged[Stdcall]",
        "unmanaged[SuppressGCTransition]",
        "unmanaged[Cdecl, SuppressGCTransition]",
    ];

    [Test]
    public void OverloadsThatDifferOnlyInACallingConventionBind()
    {
        var pointers = Conventions.Select(convention => $"delegate* {convention}<int>").Index().ToList();
        var library = $$"""
            public static unsafe class Check
            {
                {{string.Concat(pointers.Select(each => $"public static int Call({each.Item} f) => {each.Index};"))}}
                public static object Run() =>
                    new[] { {{string.Join(", ", pointers.Select(each => $"Call(({each.Item})null)"))}} };
            }
            """;
        var delegates = pointers.Select(each => $"""
            static int Call({each.Item} f) => {10 * each.Index} + Call_Original(f);
            [Original] static extern int Call_Original({each.Item} f);
            """);

        Weave(
            library,
            "<Delegate Type='Check' Method='Call' />",
            $"static unsafe class Check_Delegate {{ {string.Concat(delegates)} }}").Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo([0, 11, 22, 33, 44, 55]));
    }
}

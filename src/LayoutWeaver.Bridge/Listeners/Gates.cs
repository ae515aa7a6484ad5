using LayoutWeaver.Signatures;

namespace LayoutWeaver.Listeners;

/// <summary>
/// Who may be listening behind each <see cref="Gate"/>. An overridden method reads one number here while nobody is.
/// </summary>
internal static class Gates
{
    private static readonly int[] Openers = new int[Gate.Count];
    private static readonly Interceptor[]?[] Interceptors = new Interceptor[Gate.Count][];
    private static int listeners;

    public static bool HasListeners => Volatile.Read(ref listeners) != 0;

    public static bool IsOpen(int gate) => Volatile.Read(ref Openers[gate]) != 0;

    /// <summary>The newest first. The array never changes.</summary>
    public static Interceptor[] InterceptorsAt(int gate) => Volatile.Read(ref Interceptors[gate]) ?? [];

    /// <summary>A listener's name may fit any method, so the first opens every gate and the last closes them.</summary>
    public static void CountListeners(int change)
    {
        lock (Openers)
        {
            var opening = Math.Sign(listeners + change) - Math.Sign(listeners);
            Volatile.Write(ref listeners, listeners + change);
            for (var gate = 0; opening != 0 && gate < Gate.Count; gate++)
            {
                Openers[gate] += opening;
            }
        }
    }

    public static void Add(Interceptor interceptor) => Change(interceptor, others => [interceptor, .. others]);

    public static void Remove(Interceptor interceptor) =>
        Change(interceptor, all => Array.FindAll(all, each => each != interceptor));

    private static void Change(Interceptor interceptor, Func<Interceptor[], Interceptor[]> change)
    {
        var gate = Gate.Of(interceptor.Signature);
        lock (Openers)
        {
            var before = InterceptorsAt(gate);
            var after = change(before);
            Volatile.Write(ref Interceptors[gate], after);
            Openers[gate] += after.Length - before.Length;
        }
    }
}

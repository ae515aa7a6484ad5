namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for winmm.dll, which animations and alerts call.</summary>
internal static class WinMm_Delegate
{
    private const string NoSound = "There is no sound.", FineTimers = "The system's timers need no finer period.";

    public static int timeGetTime() => Environment.TickCount;

    [DoesNothing(FineTimers)]
    public static int timeBeginPeriod(int milliseconds) => 0;

    [DoesNothing(FineTimers)]
    public static int timeEndPeriod(int milliseconds) => 0;

    [DoesNothing(NoSound)]
    public static bool PlaySoundW(nint sound, nint module, int flags) => true;

    [DoesNothing(NoSound)]
    public static bool PlaySoundA(nint sound, nint module, int flags) => true;

    [DoesNothing(NoSound)]
    public static bool sndPlaySoundW(nint sound, int flags) => true;

    [DoesNothing(NoSound)]
    public static bool sndPlaySoundA(nint sound, int flags) => true;
}

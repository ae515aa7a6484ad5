namespace LayoutWeaver.Forms.Natives;

// Functions whose whole effect lies outside the program and its pictures.
internal static unsafe partial class User32_Delegate
{
    private const string NoTaskbar = "There is no taskbar.", NoOtherProgram = "No other program shares the desktop.";
    private const string NoShutdown = "The session never ends.";

    [DoesNothing("There is no sound.")]
    public static bool MessageBeep(int sound) => true;

    [DoesNothing("There is no screen reader.")]
    public static void NotifyWinEvent(int happening, Hwnd window, int part, int child)
    {
    }

    [DoesNothing(NoTaskbar)]
    public static bool FlashWindow(Hwnd window, bool inverts) => Input.Active == window.Target;

    [DoesNothing(NoTaskbar)]
    public static bool FlashWindowEx(nint request) => FlashWindow(new(Memory.At<nint>(request + nint.Size)), true);

    [DoesNothing("Nothing is on a screen to flicker.")]
    public static bool LockWindowUpdate(Hwnd window) => window.Handle == 0 || IsWindow(window);

    [DoesNothing("Animations are turned off.")]
    public static bool DrawAnimatedRects(Hwnd window, int kind, nint from, nint to) => true;

    [DoesNothing(NoShutdown)]
    public static bool ShutdownBlockReasonCreate(Hwnd window, char* reason) => IsWindow(window);

    [DoesNothing(NoShutdown)]
    public static bool ShutdownBlockReasonDestroy(Hwnd window) => IsWindow(window);

    [DoesNothing("There is no compositor.")]
    public static bool SetWindowCompositionAttribute(Hwnd window, nint attribute) => IsWindow(window);

    [DoesNothing("There is no compositor.")]
    public static void DisableProcessWindowsGhosting()
    {
    }

    [DoesNothing(NoOtherProgram)]
    public static bool SetWindowDisplayAffinity(Hwnd window, int affinity) => IsWindow(window);

    [DoesNothing(NoOtherProgram)]
    public static bool AllowSetForegroundWindow(int process) => true;

    [DoesNothing(NoOtherProgram)]
    public static bool ChangeWindowMessageFilter(int message, int action) => true;

    [DoesNothing(NoOtherProgram)]
    public static bool ChangeWindowMessageFilterEx(Hwnd window, int message, int action, nint result) =>
        IsWindow(window);

    [DoesNothing("There is no user whose input could be in the way.")]
    public static bool BlockInput(bool blocks) => true;
}

using System.Runtime.InteropServices;
using System.Text;
using static LayoutWeaver.Forms.Tests.Natives.User;

namespace LayoutWeaver.Forms.Tests.Natives;

public class UserTests : FormTest
{
    [Test]
    public void TheParentOfAPopupIsItsOwner()
    {
        var (owner, popup) = (FormWith(), Own(new Popup()));
        popup.Show(owner);

        Assert.That(GetParent(popup.Handle), Is.EqualTo(owner.Handle));
    }

    [Test]
    public void ATimerWithNoWindowGetsAnIdentifierAndCallsBack()
    {
        var ticked = new List<nint>();
        Tick tick = (_, _, id, _) => ticked.Add(id);

        var timer = SetTimer(0, 0, 60_000, tick);
        Headless.Advance(TimeSpan.FromMinutes(1));

        Assert.That(ticked.Single(), Is.EqualTo(timer).And.Not.EqualTo((nint)0));
        Assert.That(KillTimer(0, timer));
        GC.KeepAlive(tick);
    }

    [Test]
    public void TheDesktopIsTheScreenAndNothingLiesBeyondIt()
    {
        Assert.That(
            GetWindowRect(GetDesktopWindow(), out var edges) ? edges : default,
            Is.EqualTo(Screen.PrimaryScreen!.Bounds));
        Assert.That(MonitorFromPoint(new Point(-5, 0), fallback: 0), Is.EqualTo((nint)0));
    }

    [Test]
    public void AMenuMakesAWindowHigher()
    {
        const int WS_CAPTION = 0xC00000;
        int[] plain = [0, 0, 100, 100], withMenu = [0, 0, 100, 100];

        AdjustWindowRectEx(plain, WS_CAPTION, menu: false, 0);
        AdjustWindowRectEx(withMenu, WS_CAPTION, menu: true, 0);

        Assert.That(plain[1] - withMenu[1], Is.EqualTo(SystemInformation.MenuHeight));
    }

    [Test]
    public void WhatDoesNotExistIsReported()
    {
        const int ERROR_INVALID_WINDOW_HANDLE = 1400;

        Assert.That(
            (GetClassInfo(0, "Absent", new long[9]), GetClassInfo(0, "Edit", new long[9])), Is.EqualTo((false, true)));
        Assert.That(
            (DestroyWindow(12345678), Marshal.GetLastWin32Error()), Is.EqualTo((false, ERROR_INVALID_WINDOW_HANDLE)));
        Assert.That(LoadLibrary("absent.dll"), Is.EqualTo((nint)0));
    }

    [Test]
    public Task TheCursorKeepsItsStateAndIsDrawn() => Headless.RunAsync(() =>
    {
        Cursor.Clip = new Rectangle(10, 10, 20, 20);
        Cursor.Position = new Point(500, 15);
        Cursor.Hide();
        var picture = Own(new Bitmap(32, 32));
        using (var graphics = Graphics.FromImage(picture))
        {
            graphics.Clear(Color.Red);
            Cursors.Hand.Draw(graphics, new Rectangle(0, 0, 32, 32));
        }

        Assert.That((Cursor.Clip.Width, Cursor.Position, ShowCursor(true)), Is.EqualTo((20, new Point(29, 15), 0)));
        Assert.That(picture.Extent(Pixels.White).Height, Is.GreaterThan(10));
        return Task.CompletedTask;
    });

    [Test]
    public void AHookSeesKeysAndCanSwallowThem()
    {
        const int WH_KEYBOARD = 2;
        var box = Shown(new TextBox());
        Hook hook = (code, key, details) => key == (nint)Keys.B ? 1 : CallNextHookEx(0, code, key, details);

        var handle = SetWindowsHookEx(WH_KEYBOARD, hook, 0, 0);
        Headless.Type(box, "abc");
        Assert.That(UnhookWindowsHookEx(handle));
        Headless.Type(box, "b");

        Assert.That(box.Text, Is.EqualTo("acb"));
        GC.KeepAlive(hook);
    }

    [Test]
    public void AHookOnTheShellIsAccepted()
    {
        const int WH_SHELL = 10;

        Assert.That(UnhookWindowsHookEx(SetWindowsHookEx(WH_SHELL, (_, _, _) => 0, 0, 0)));
    }

    [Test]
    public void AHotKeyGoesToItsWindowInPlaceOfTheKey()
    {
        const int MOD_SHIFT = 4;
        var box = Shown(new TextBox());

        Assert.That(
            (RegisterHotKey(box.Handle, 1, MOD_SHIFT, Keys.K), RegisterHotKey(box.Handle, 2, MOD_SHIFT, Keys.K)),
            Is.EqualTo((true, false)));
        Headless.Type(box, "kKk");

        Assert.That(box.Text, Is.EqualTo("kk"));
    }

    [Test]
    public void TheSystemMenuCanBeChanged()
    {
        const int SC_CLOSE = 0xF060;
        var (menu, text) = (GetSystemMenu(FormWith().Handle, reverts: false), new StringBuilder(20));
        var before = GetMenuItemCount(menu);

        Assert.That((RemoveMenu(menu, SC_CLOSE, 0), RemoveMenu(menu, SC_CLOSE, 0)), Is.EqualTo((true, false)));
        AppendMenu(menu, 0, 7, "About");
        _ = GetMenuString(menu, 7, text, text.Capacity, 0);

        Assert.That((GetMenuItemCount(menu), text.ToString()), Is.EqualTo((before, "About")));
    }

    [Test]
    public void TheCaretKeepsItsPlace()
    {
        CreateCaret(Shown(new Panel()).Handle, 0, 1, 10);
        SetCaretPos(4, 5);

        Assert.That(GetCaretPos(out var at) ? at : default, Is.EqualTo(new Point(4, 5)));
    }

    [Test]
    public void DeferredWindowsMoveAtTheEnd()
    {
        var panel = Shown(new Panel());

        var batch = DeferWindowPos(BeginDeferWindowPos(1), panel.Handle, 0, 1, 2, 3, 4, 0);
        Assert.That(panel.Left, Is.Zero);
        EndDeferWindowPos(batch);

        Assert.That(panel.Bounds, Is.EqualTo(new Rectangle(1, 2, 3, 4)));
    }

    [Test]
    public void ALayeredWindowLooksAsItWasTold()
    {
        const int ULW_ALPHA = 2;
        var (popup, red) = (Own(new Popup { IsLayered = true }), Own(new Bitmap(8, 6)));
        var (at, from, size, opaque) = (new Point(30, 40), Point.Empty, red.Size, 0x01FF0000);
        red.SetPixel(1, 1, Color.Red);
        var dc = Gdi.CreateCompatibleDC(0);
        _ = Gdi.SelectObject(dc, red.GetHbitmap(Color.FromArgb(0)));
        popup.Show();

        Assert.That(UpdateLayeredWindow(popup.Handle, 0, ref at, ref size, dc, ref from, 0, ref opaque, ULW_ALPHA));
        Gdi.DeleteDC(dc);

        Assert.That((popup.Bounds, Picture(popup).At(1, 1)), Is.EqualTo((new Rectangle(at, size), Pixels.Red)));
    }

    [Test]
    public void AThemedFormSizesAndPaintsItsOwnCaption()
    {
        var form = Own(new Themed { Controls = { new Panel { Dock = DockStyle.Fill, BackColor = Color.Blue } } });

        var picture = Picture(form);

        Assert.That(picture.Extent(Pixels.Red), Is.EqualTo(new Rectangle(0, 0, form.Width, Themed.Caption)));
        Assert.That(
            picture.Extent(Pixels.Blue), Is.EqualTo(Rectangle.FromLTRB(0, Themed.Caption, form.Width, form.Height)));
    }

    [Test]
    public void AMaximizedChildPutsItsButtonsOnTheMenuStrip()
    {
        var strip = new MenuStrip();
        var parent = FormWith(strip);
        (parent.IsMdiContainer, parent.MainMenuStrip) = (true, strip);
        parent.Show();

        var child = new Form { MdiParent = parent, WindowState = FormWindowState.Maximized, BackColor = Color.Blue };
        child.Show();

        Assert.That(Picture(parent).Extent(Pixels.Blue).Width, Is.GreaterThan(parent.ClientSize.Width - 8));
        Assert.That(strip.Items, Has.Count.EqualTo(4));
        Headless.Click(Headless.Find<ToolStripItem>(strip, "Restore"));
        Assert.That(child.WindowState, Is.EqualTo(FormWindowState.Normal));
    }

    [Test]
    public void ThereIsNoCompositorButItsAttributesAreKept()
    {
        const int DWMWA_USE_IMMERSIVE_DARK_MODE = 20;
        var (form, isDark) = (FormWith(), true);

        _ = DwmSetWindowAttribute(form.Handle, DWMWA_USE_IMMERSIVE_DARK_MODE, ref isDark, sizeof(int));
        _ = DwmGetWindowAttribute(form.Handle, DWMWA_USE_IMMERSIVE_DARK_MODE, out var kept, sizeof(int));

        Assert.That((DwmIsCompositionEnabled(), kept), Is.EqualTo((false, 1)));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "There the shell is the real one.")]
    public void TheShellHasAnIconForAKindOfFile()
    {
        const int SmallIconOfKind = 0x111;
        long[] info = [0, 0, -1];

        Assert.That(SHGetFileInfo(".zip", 0, info, 2 * sizeof(long), SmallIconOfKind), Is.Not.EqualTo((nint)0));
        Assert.That((Own(Icon.FromHandle((nint)info[0])).Width, info[2]), Is.EqualTo((16, -1L)));
    }

    [Test]
    public void MemoryIsCopiedAndDescribed()
    {
        var (copy, info) = (new byte[3], new int[12]);

        memcpy(copy, [1, 2, 3], 2);
        GetSystemInfo(info);

        Assert.That((Convert.ToHexString(copy), info[1]), Is.EqualTo(("010200", Environment.SystemPageSize)));
    }

    [TestCase(5, 1, 2, 3)]
    [TestCase(-5, 1, 2, -3)]
    [TestCase(1, 1, 0, -1)]
    public void MulDivRoundsAwayFromZero(int number, int numerator, int denominator, int expected) =>
        Assert.That(MulDiv(number, numerator, denominator), Is.EqualTo(expected));

    private sealed class Popup : Form
    {
        public Popup() => FormBorderStyle = FormBorderStyle.None;

        [System.ComponentModel.DefaultValue(false)]
        public bool IsLayered { get; init; }

        protected override CreateParams CreateParams
        {
            get
            {
                const int WS_POPUP = int.MinValue, WS_EX_LAYERED = 0x80000;
                var parameters = base.CreateParams;
                parameters.Style |= WS_POPUP;
                parameters.ExStyle |= IsLayered ? WS_EX_LAYERED : 0;
                return parameters;
            }
        }
    }

    private sealed class Themed : Form
    {
        public const int Caption = 40;

        protected override void WndProc(ref Message m)
        {
            const int WM_NCCALCSIZE = 0x83, WM_NCPAINT = 0x85;
            if (m.Msg == WM_NCCALCSIZE)
            {
                Marshal.WriteInt32(m.LParam, sizeof(int), Marshal.ReadInt32(m.LParam, sizeof(int)) + Caption);
            }
            else if (m.Msg == WM_NCPAINT)
            {
                var dc = GetWindowDC(Handle);
                using (var graphics = Graphics.FromHdc(dc))
                {
                    graphics.FillRectangle(Brushes.Red, 0, 0, Width, Caption);
                }

                ReleaseDC(Handle, dc);
            }
            else
            {
                base.WndProc(ref m);
            }
        }
    }
}

using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text.Fonts;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipCreateFromHDC(nint deviceContext, nint* graphics) => Run(() =>
    {
        var context = GdiObjectOf<DeviceContext>(deviceContext, Status.OutOfMemory);
        *graphics = Graphics.Add(context.CreateGraphics());
    });

    public static Status GdipCreateFromHDC2(nint deviceContext, nint device, nint* graphics) =>
        GdipCreateFromHDC(deviceContext, graphics);

    public static Status GdipCreateFromHWND(nint window, nint* graphics) => Run(() =>
    {
        var context = DeviceContext.OfWindow(window) ?? throw new StatusException(Status.OutOfMemory);
        *graphics = Graphics.Add(new GpGraphics(new ContextTarget(context, ownsContext: true)));
    });

    public static Status GdipGetDC(nint graphics, nint* deviceContext) => Run(() =>
    {
        var lender = Idle(graphics);
        if (lender.Target is VectorTarget surface)
        {
            var context = DeviceContext.On(surface, owns: false);
            (lender.Loan, *deviceContext) = (context, context.Handle);
            return;
        }

        var loan = new ContextLoan(lender.Target);
        (lender.Loan, *deviceContext) = (loan, loan.Context.Handle);
    });

    /// <summary>Like GDI+, takes back the context that it lent, whichever handle it is given.</summary>
    public static Status GdipReleaseDC(nint graphics, nint deviceContext) => Run(() =>
    {
        var lender = Graphics[graphics];
        Require.That(lender.Loan is not null && deviceContext != 0);
        lender.Loan.Dispose();
        lender.Loan = null;
    });

    /// <summary>On Windows a context starts with a bitmap font, which GDI+ cannot use.</summary>
    public static Status GdipCreateFontFromDC(nint deviceContext, nint* font) => Run(() =>
    {
        var state = GdiObjectOf<DeviceContext>(deviceContext, Status.InvalidParameter).State;
        Require.That(state.HasSelectedFont, Status.NotTrueTypeFont);
        *font = Fonts.Add(state.Font.Description.Resolve(FontCatalog.Shared));
    });
}

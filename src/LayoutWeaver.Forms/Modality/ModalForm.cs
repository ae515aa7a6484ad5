using System.Diagnostics;
using LayoutWeaver.Forms.Windowing;
using Timer = System.Windows.Forms.Timer;

namespace LayoutWeaver.Forms.Modality;

/// <summary>
/// Sees a modal form to its end: asks for an answer once the form is up, and closes it if that does not.
/// </summary>
internal sealed class ModalForm : IDisposable
{
    /// <summary>An error dialog that itself fails would otherwise overflow the stack, and end the whole run.</summary>
    private const int DeepestNesting = 20;

    [ThreadStatic]
    private static ModalForm? innermost;

    private readonly ModalForm? outer = innermost;
    private readonly Form form;

    // A timer ticks only when no posted message is waiting, so Load and Shown have been raised by then.
    private readonly Timer timer = new() { Interval = 1 };
    private readonly Stopwatch sinceAnswer = new();
    private TimeSpan patience;
    private Dialog? dialog;
    private bool isCancelled;

    public ModalForm(Form form)
    {
        if (Depth > DeepestNesting)
        {
            throw new InvalidOperationException(
                $"{DeepestNesting} modal forms are open inside one another. Does {form.GetType().Name} show itself?");
        }

        (this.form, innermost) = (form, this);
        timer.Tick += (_, _) => Step();
        timer.Start();
    }

    private int Depth => 1 + (outer?.Depth ?? 0);

    public void Dispose()
    {
        innermost = outer;
        timer.Dispose();
        dialog?.Result = form.DialogResult;
    }

    private void Step()
    {
        // The form is still loading, or is waiting for a dialog of its own.
        if (!form.IsHandleCreated || Window.Find(form.Handle) is not { IsVisible: true } || innermost != this)
        {
            return;
        }

        timer.Stop();
        try
        {
            Advance();
        }
        finally
        {
            timer.Start();
        }
    }

    private void Advance()
    {
        if (dialog is null)
        {
            dialog = new Dialog(form.Text) { Form = form };
            var answer = Dialogs.Ask(dialog) ?? DialogResult.Cancel;
            form.DialogResult = answer == DialogResult.None ? form.DialogResult : answer;
            patience = form.DialogResult == DialogResult.None ? Dialogs.Current?.Timeout ?? default : default;
            sinceAnswer.Start();
        }
        else if (sinceAnswer.Elapsed >= patience && !isCancelled)
        {
            (form.DialogResult, isCancelled) = (DialogResult.Cancel, true);
        }
        else if (isCancelled)
        {
            // It has refused to close. Hiding a modal form ends its loop whatever it says.
            form.Hide();
        }
    }
}

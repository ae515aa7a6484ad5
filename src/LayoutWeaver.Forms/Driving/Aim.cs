using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Driving;

/// <summary>Finds the point on the screen where the mouse reaches a target, or says what is in the way.</summary>
internal static class Aim
{
    /// <summary>A point where the target itself gets the input.</summary>
    public static Point At(InputTarget target)
    {
        var point = Toward(target, out var host);
        RequireNoModalForm(target.Part, host);
        if (!host.Enabled || target.Part is ToolStripItem { Enabled: false })
        {
            throw Reveal.Failure(target.Part, "is disabled");
        }

        // Some controls let the mouse through to their parent on purpose.
        var window = Affinity.WindowOf(host);
        var hit = HitTesting.At(window.Thread, point).Window;
        return window.Contains(hit) || hit?.Contains(window) == true
            ? point
            : throw Reveal.Failure(
                target.Part, hit is null ? "cannot be reached there" : $"is covered by {Names.Of(hit)}");
    }

    /// <summary>The target's point, on a form that is brought to the front. Another control may cover it.</summary>
    public static Point Toward(InputTarget target, out Control host)
    {
        (host, var at) = Reveal.Target(target);
        var (window, point) = (Affinity.WindowOf(host), host.PointToScreen(at));
        for (var around = window.Parent; around is not null; around = around.Parent)
        {
            if (host.ClientRectangle.Contains(at) && !around.ScreenClientArea.Contains(point))
            {
                throw Reveal.Failure(target.Part, $"lies outside {Names.Of(around)}, which does not scroll to it");
            }
        }

        for (var form = window; form is not null; form = form.Parent)
        {
            if (form.Parent is null || form.Has(WS_EX_MDICHILD))
            {
                form.Siblings.PlaceBehind(form, null);
            }
        }

        return point;
    }

    public static void RequireNoModalForm(object part, Control host)
    {
        if (host.Enabled && !Affinity.WindowOf(host).Root.IsEnabled)
        {
            var modal = OpenForms.All.FirstOrDefault(form => form.Modal);
            throw Reveal.Failure(
                part, modal is null ? "is on a disabled window" : $"is behind the modal {Names.Of(modal)}");
        }
    }
}

using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>Tells the parent of a rich edit control what it has asked to hear.</summary>
internal sealed class RichNews(Window window, RichDocument document, RichSettings settings)
{
    private TextSpan selection;
    private Size? size;
    private bool isAnnouncingChange;

    public bool Wants(RichEditEvents events) => settings.Events.HasFlag(events);

    /// <summary>
    /// As on Windows, what the parent changes while it hears of a change is not announced again. Syntax highlighters
    /// rely on that: a new format is a change too.
    /// </summary>
    public void AnnounceChange(Action announce)
    {
        if (isAnnouncingChange || !Wants(ENM_CHANGE))
        {
            return;
        }

        isAnnouncingChange = true;
        try
        {
            announce();
        }
        finally
        {
            isAnnouncingChange = false;
        }
    }

    public void AnnounceSelection()
    {
        (var before, selection) = (selection, new TextSpan(document.Start, document.End));
        if (selection != before && Wants(ENM_SELCHANGE))
        {
            window.Tell(new SelectionNews(window.Announce(EN_SELCHANGE), selection, document.SelectedContents));
        }
    }

    /// <summary>Says how large the control would have to be to show all its text.</summary>
    public void AnnounceSize(Size wanted, bool evenIfSame = false)
    {
        (var before, size) = (size, wanted);
        if (wanted != before || evenIfSame)
        {
            window.Tell(new SizeNews(window.Announce(EN_REQUESTRESIZE), window.Bounds with { Size = wanted }));
        }
    }

    /// <summary>Asks leave before a message changes protected text, and returns whether it may go on.</summary>
    public bool MayChange(WindowMessage cause)
    {
        var isInside = document.HasSelection
            ? document.SelectedCharacters.Any(format => format.Has(CFE_PROTECTED))
            : document.Start > 0 && document.Start < document.Text.Length
                && document[document.Start - 1].Character.Has(CFE_PROTECTED)
                && document[document.Start].Character.Has(CFE_PROTECTED);
        return !isInside || !Wants(ENM_PROTECTED) || !Tell(EN_PROTECTED, cause, new(document.Start, document.End));
    }

    /// <summary>
    /// Offers a mouse message over a character, and returns whether that is a link and the parent took it.
    /// </summary>
    public bool OfferLink(WindowMessage mouse, int? character) =>
        Wants(ENM_LINK) && character is { } index
            && RichLinks.TargetAt(document, index, settings.DetectsLinks) is { } link
            && Tell(EN_LINK, mouse, new(link.First, link.First + link.Length));

    private bool Tell(RichEditNotification code, WindowMessage cause, TextSpan span) =>
        window.Tell(new SpanNews(window.Announce(code), cause.Id, cause.W, cause.L, span));
}

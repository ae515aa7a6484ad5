using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>Tells the parent of a rich edit control what it has asked to hear.</summary>
internal sealed class RichNews(Window window, RichDocument document, RichSettings settings)
{
    private TextSpan selection;
    private Size? size;

    public bool Wants(RichEditEvents events) => settings.Events.HasFlag(events);

    public void AnnounceSelection(SelectionContents contents)
    {
        (var before, selection) = (selection, new TextSpan(document.Start, document.End));
        if (selection != before && Wants(ENM_SELCHANGE))
        {
            Send(new SelectionNews(Header(EN_SELCHANGE), selection, contents));
        }
    }

    /// <summary>Says how large the control would have to be to show all its text.</summary>
    public void AnnounceSize(Size wanted, bool evenIfSame = false)
    {
        (var before, size) = (size, wanted);
        if (wanted != before || evenIfSame)
        {
            Send(new SizeNews(Header(EN_REQUESTRESIZE), window.Bounds with { Size = wanted }));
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
        return !isInside || !Wants(ENM_PROTECTED)
            || !Send(new SpanNews(Header(EN_PROTECTED), cause.Id, cause.W, cause.L, new(document.Start, document.End)));
    }

    /// <summary>
    /// Offers a mouse message over a character, and returns whether that is a link and the parent took it.
    /// </summary>
    public bool OfferLink(WindowMessage mouse, int? character) =>
        Wants(ENM_LINK) && character is { } index
            && RichLinks.TargetAt(document, index, settings.DetectsLinks) is { } link
        && Send(new SpanNews(Header(EN_LINK), mouse.Id, mouse.W, mouse.L, new(link.First, link.First + link.Length)));

    private NotifyHeader Header(RichEditNotification code) => new(window.Handle, window.Id, (int)code);

    private bool Send<T>(T news)
        where T : unmanaged => (window.Parent?.Send(WM_NOTIFY, window.Id, ref news) ?? 0) != 0;
}

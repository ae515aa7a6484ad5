using System.Text;
using LayoutWeaver.Forms.Controls.Editing;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>What a rich edit control puts on the clipboard, and can take from it.</summary>
internal static class RichClipboard
{
    public static void Copy(RichDocument document)
    {
        var data = new DataObject();
        data.SetText(RichQueries.WithLineFeeds(document.Selected));
        data.SetText(RtfWriter.Write(document, document.Start, document.End, isWhole: false), TextDataFormat.Rtf);
        Clipboard.SetDataObject(data, copy: true);
    }

    /// <summary>The rich text or the picture that is there, if it is well formed and fits.</summary>
    public static Passage? Read(RichDocument document)
    {
        var isPicture = !Clipboard.ContainsText() && !Clipboard.ContainsText(TextDataFormat.Rtf);
        using var image = isPicture ? Clipboard.GetImage() : null;
        var rtf = Encoding.UTF8.GetBytes(
            image is null ? Clipboard.GetText(TextDataFormat.Rtf) : $@"{{\rtf1{RichPicture.Of(image).ToRtf()}}}");
        var passage = RichStreams.Decode(rtf, SF_RTF | SFF_SELECTION, document);
        return passage?.Text.Length <= document.Room ? passage : null;
    }

    /// <summary>Whether there is something to paste in a format or, for zero, in any.</summary>
    public static bool Offers(int format) =>
        ((format == 0 || IsPlain(format)) && Clipboard.ContainsText())
        || ((format == 0 || format == IdOf(DataFormats.Rtf)) && Clipboard.ContainsText(TextDataFormat.Rtf))
        || ((format == 0 || format == IdOf(DataFormats.Bitmap)) && Clipboard.ContainsImage());

    public static bool IsPlain(int format) =>
        format == IdOf(DataFormats.Text) || format == IdOf(DataFormats.UnicodeText);

    private static int IdOf(string format) => DataFormats.GetFormat(format).Id;
}

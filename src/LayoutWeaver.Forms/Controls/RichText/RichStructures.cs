using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>CHARRANGE.</summary>
internal record struct TextSpan(int Start, int End);

/// <summary>TEXTRANGEW and FINDTEXTW. FINDTEXTEXW goes on to the range that was found.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal record struct TextRange(TextSpan Span, nint Text, TextSpan Found);

/// <summary>The start of GETTEXTEX.</summary>
internal record struct TextRequest(int Bytes, GetTextOptions Flags, int CodePage);

/// <summary>SETTEXTEX.</summary>
internal record struct TextOffer(SetTextOptions Flags, int CodePage);

/// <summary>EDITSTREAM.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal record struct EditStream(nint Cookie, int Error, nint Callback);

/// <summary>SELCHANGE.</summary>
internal record struct SelectionNews(NotifyHeader Header, TextSpan Span, SelectionContents Contents);

/// <summary>REQRESIZE.</summary>
internal record struct SizeNews(NotifyHeader Header, Rect Bounds);

/// <summary>ENLINK and ENPROTECTED.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal record struct SpanNews(NotifyHeader Header, MessageId Id, nint W, nint L, TextSpan Span);

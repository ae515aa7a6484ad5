namespace LayoutWeaver.Drawing.Interop;

/// <summary>The identifiers of the icons that LoadIcon finds in the system.</summary>
internal enum StockIcon
{
    IDI_APPLICATION = 32512,
    IDI_ERROR = 32513,
    IDI_QUESTION = 32514,
    IDI_WARNING = 32515,
    IDI_INFORMATION = 32516,
}

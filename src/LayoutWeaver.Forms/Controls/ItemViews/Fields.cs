namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>Fills in the structures whose mask says which fields the caller wants.</summary>
internal static class Fields
{
    /// <summary>A field that is not wanted is not touched: an older, shorter structure may not even have it.</summary>
    public static void Fill<T>(bool isWanted, ref T field, T value)
    {
        if (isWanted)
        {
            field = value;
        }
    }

    /// <summary>Styles after a message that sets those in its mask or, if that is zero, all of them.</summary>
    public static int Masked(int styles, WindowMessage message) =>
        message.Index == 0 ? message.Value : (styles & ~message.Index) | (message.Value & message.Index);
}

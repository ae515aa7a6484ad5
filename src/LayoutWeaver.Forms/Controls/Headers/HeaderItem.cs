using LayoutWeaver.Forms.Controls.ItemViews;

namespace LayoutWeaver.Forms.Controls.Headers;

/// <summary>The heading of one column.</summary>
internal sealed class HeaderItem
{
    private nint key;

    public string Text { get; private set; } = "";

    public int Width { get; private set; }

    public HeaderFormats Format { get; private set; }

    public int Image { get; private set; }

    public DrawTextFormat Alignment =>
        Format.HasFlag(HDF_CENTER) ? DT_CENTER : Format.HasFlag(HDF_RIGHT) ? DT_RIGHT : DT_LEFT;

    public void Take(in HeaderItemInfo info)
    {
        Text = info.Mask.HasFlag(HDI_TEXT) ? Notifications.ReadItemText(info.Text) ?? "" : Text;
        Width = info.Mask.HasFlag(HDI_WIDTH) ? Math.Clamp(info.Width, 0, short.MaxValue) : Width;
        Format = info.Mask.HasFlag(HDI_FORMAT) ? info.Format : Format;
        Image = info.Mask.HasFlag(HDI_IMAGE) ? info.Image : Image;
        key = info.Mask.HasFlag(HDI_LPARAM) ? info.Key : key;
    }

    public void Describe(ref HeaderItemInfo info, HeaderFields wanted)
    {
        Memory.WriteText(wanted.HasFlag(HDI_TEXT) ? info.Text : 0, info.Capacity, Text);
        Fields.Fill(wanted.HasFlag(HDI_WIDTH), ref info.Width, Width);
        Fields.Fill(wanted.HasFlag(HDI_FORMAT), ref info.Format, Format);
        Fields.Fill(wanted.HasFlag(HDI_IMAGE), ref info.Image, Image);
        Fields.Fill(wanted.HasFlag(HDI_LPARAM), ref info.Key, key);
    }
}

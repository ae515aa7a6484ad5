namespace LayoutWeaver.Drawing.Imaging;

/// <summary>What a bitmap and a metafile have in common.</summary>
internal interface IImage
{
    Size Size { get; }

    SizeF Dpi { get; }

    PixelFormat Format { get; }

    ImageFlags Flags { get; }

    /// <summary>The format of the file that it came from, if any.</summary>
    IFileFormat? Origin { get; }

    /// <summary>The whole picture, in its pixels. A metafile's need not start at the origin.</summary>
    RectangleF Frame => new(default, Size);
}

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>What a bitmap reports of the kind of file that it came from.</summary>
internal interface IFileFormat
{
    Guid FormatId { get; }

    /// <summary>Whether even a single frame counts as a moment of an animation, rather than as a page.</summary>
    bool HasTimeline { get; }
}

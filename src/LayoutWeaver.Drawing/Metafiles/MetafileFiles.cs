using LayoutWeaver.Drawing.Metafiles.Records;

namespace LayoutWeaver.Drawing.Metafiles;

/// <summary>Reads and writes whole metafiles, so that the file or stream is free afterwards.</summary>
internal static class MetafileFiles
{
    /// <summary>Null if the file cannot be read or is of another kind.</summary>
    public static MetafileData? Read(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return Read(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Null, with the stream where it was, if it holds something else.</summary>
    public static MetafileData? Read(Stream stream)
    {
        // Programs load from a stream that they have just recorded to and not rewound.
        var (position, length) = (stream.Position, stream.Length);
        stream.Position = position < length ? position : 0;
        var start = new byte[MetafileData.SignatureLength];
        var count = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (!MetafileData.Recognizes(start.AsSpan(0, count)))
        {
            stream.Position = position;
            return null;
        }

        stream.Position -= count;
        Require.That(length - stream.Position <= Array.MaxLength, Status.OutOfMemory);
        var file = new byte[length - stream.Position];
        return MetafileData.Parse(file.AsMemory(0, stream.ReadAtLeast(file, file.Length, throwOnEndOfStream: false)));
    }

    public static void Write(string path, ReadOnlySpan<byte> contents)
    {
        try
        {
            using var file = File.Create(path);
            file.Write(contents);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new StatusException(Status.Win32Error);
        }
    }
}

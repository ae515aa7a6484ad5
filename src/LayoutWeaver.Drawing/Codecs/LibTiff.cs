using BitMiracle.LibTiff.Classic;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>Calls LibTiff.Net, which has one handler of messages for the process and by default prints them.</summary>
internal static class LibTiff
{
    [ThreadStatic]
    private static bool isOurCall;

    static LibTiff()
    {
        var silencer = new Silencer();
        silencer.Next = Tiff.SetErrorHandler(silencer) ?? silencer.Next;
    }

    /// <summary>Whatever goes wrong gives <paramref name="failure"/>.</summary>
    public static void Use(Stream file, string mode, Status failure, Action<Tiff> work)
    {
        isOurCall = true;
        try
        {
            using var tiff = Tiff.ClientOpen("image", mode, file, new TiffStream());
            work(tiff ?? throw new StatusException(failure));
        }
        catch (Exception error) when (error is not (StatusException or OutOfMemoryException))
        {
            // Damaged data makes the library run off its arrays, and its JPEG decoder throws plain exceptions.
            throw new StatusException(failure);
        }
        finally
        {
            isOurCall = false;
        }
    }

    public static int Number(this Tiff tiff, TiffTag tag) => tiff.GetFieldDefaulted(tag)?[0].ToInt() ?? 0;

    /// <summary>Passes on the messages of an application that uses the library itself.</summary>
    private sealed class Silencer : TiffErrorHandler
    {
        public TiffErrorHandler Next { get; set; } = new();

        private TiffErrorHandler? Listener => isOurCall ? null : Next;

        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) =>
            Listener?.ErrorHandler(tif, method, format, args);

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) =>
            Listener?.WarningHandler(tif, method, format, args);

        public override void ErrorHandlerExt(
            Tiff tif, object clientData, string method, string format, params object[] args) =>
            Listener?.ErrorHandlerExt(tif, clientData, method, format, args);

        public override void WarningHandlerExt(
            Tiff tif, object clientData, string method, string format, params object[] args) =>
            Listener?.WarningHandlerExt(tif, clientData, method, format, args);
    }
}

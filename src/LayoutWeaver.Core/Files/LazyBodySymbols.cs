using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Files;

/// <summary>
/// Writes symbols without decoding the bodies that the weave left alone. Cecil copies those as bytes, but then decodes
/// each to look for its custom debug information, which few need it for: a third of the time that writing takes.
/// </summary>
internal sealed class LazyBodySymbols(ISymbolWriterProvider provider) : ISymbolWriterProvider
{
    public ISymbolWriter GetSymbolWriter(ModuleDefinition module, string fileName) =>
        new Writer(provider.GetSymbolWriter(module, fileName));

    public ISymbolWriter GetSymbolWriter(ModuleDefinition module, Stream symbolStream) =>
        new Writer(provider.GetSymbolWriter(module, symbolStream));

    private sealed class Writer(ISymbolWriter inner) : ISymbolWriter
    {
        public ISymbolReaderProvider GetReaderProvider() => inner.GetReaderProvider();

        public ImageDebugHeader GetDebugHeader() => inner.GetDebugHeader();

        public void Write(MethodDebugInformation info)
        {
            // Cecil looks for no body in a method that the runtime implements.
            var (method, attributes) = (info.Method, info.Method.ImplAttributes);
            method.IsRuntime = true;
            if (method.HasCustomDebugInformations && !method.CustomDebugInformations.All(IsOpaque))
            {
                method.ImplAttributes = attributes;
            }

            inner.Write(info);
            method.ImplAttributes = attributes;
        }

        public void Write(ICustomDebugInformationProvider provider) => inner.Write(provider);

        public void Write() => inner.Write();

        public void Dispose() => inner.Dispose();

        // The other kinds, for state machines, point at instructions.
        private static bool IsOpaque(CustomDebugInformation info) => info is BinaryCustomDebugInformation;
    }
}

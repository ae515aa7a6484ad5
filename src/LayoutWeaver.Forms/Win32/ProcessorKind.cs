namespace LayoutWeaver.Forms.Win32;

/// <summary>The architectures of SYSTEM_INFO.</summary>
internal enum ProcessorKind
{
    PROCESSOR_ARCHITECTURE_INTEL = 0,
    PROCESSOR_ARCHITECTURE_AMD64 = 9,
    PROCESSOR_ARCHITECTURE_ARM64 = 12,
}

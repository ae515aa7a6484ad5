namespace LayoutWeaver.Drawing.Metafiles.Records;

/// <summary>A record of any of the three formats, without its header, and numbered as GDI+ enumerates it.</summary>
internal readonly record struct MetafileRecord(int Type, int Flags, ReadOnlyMemory<byte> Data)
{
    public const int WmfBase = 0x10000;

    public bool IsWmf => Type >= WmfBase;

    public bool IsPlus => Type is >= (int)PlusRecordType.EmfPlusHeader and < WmfBase;

    /// <summary>As the specifications spell it.</summary>
    public string Name =>
        (IsWmf ? Enum.GetName((WmfRecordType)(Type - WmfBase))
            : IsPlus ? Enum.GetName((PlusRecordType)Type)
            : Enum.GetName((EmfRecordType)Type))
        ?? $"0x{Type:X}";
}

namespace LayoutWeaver.Forms.Win32;

/// <summary>VARIANT, whose type is in the lowest sixteen bits of its header.</summary>
internal record struct Variant(long Header, nint Value, nint Record = 0);

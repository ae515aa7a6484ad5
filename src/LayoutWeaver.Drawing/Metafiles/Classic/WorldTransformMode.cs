namespace LayoutWeaver.Drawing.Metafiles.Classic;

/// <summary>The modes of ModifyWorldTransform.</summary>
internal enum WorldTransformMode
{
    MWT_IDENTITY = 1,
    MWT_LEFTMULTIPLY,
    MWT_RIGHTMULTIPLY,
    MWT_SET,
}

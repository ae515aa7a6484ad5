using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipGetPropertyCount(nint image, int* count) =>
        Run(() => *count = Annotated(image).Properties.Count);

    public static Status GdipGetPropertyIdList(nint image, int count, int* ids) =>
        Run(() => CopyOut([.. Annotated(image).Properties.Select(item => (int)item.Id)], ids, count));

    public static Status GdipGetPropertyItemSize(nint image, int id, int* size) =>
        Run(() => *size = SizeOf(Annotated(image).Property((PropertyTag)id)));

    public static Status GdipGetPropertyItem(nint image, int id, int size, void* buffer) =>
        Run(() => Pack([Annotated(image).Property((PropertyTag)id)], new PackedBuffer(buffer, size)));

    public static Status GdipGetPropertySize(nint image, int* size, int* count) =>
        Run(() => (*size, *count) = (Annotated(image).Properties.Sum(SizeOf), Annotated(image).Properties.Count));

    public static Status GdipGetAllPropertyItems(nint image, int size, int count, void* buffer) =>
        Run(() => Pack(CollectionsMarshal.AsSpan(Annotated(image).Properties), new PackedBuffer(buffer, size)));

    public static Status GdipSetPropertyItem(nint image, NativePropertyItem* item) => Run(() =>
    {
        byte[] value = item->Length == 0 ? [] : [.. Items(item->Value, item->Length)];
        var properties = Images[image].Properties;
        var place = properties.FindIndex(old => old.Id == item->Id);
        properties.RemoveAll(old => old.Id == item->Id);
        properties.Insert(place < 0 ? properties.Count : place, new PropertyItem(item->Id, item->Type, value));
    });

    public static Status GdipRemovePropertyItem(nint image, int id) => Run(() =>
    {
        Require.That(Images[image].Properties.Count > 0, Status.GenericError);
        Images[image].Properties.Remove(Images[image].Property((PropertyTag)id));
    });

    private static int SizeOf(PropertyItem item) =>
        sizeof(NativePropertyItem) + PackedBuffer.Aligned(item.Value.Length);

    private static void Pack(ReadOnlySpan<PropertyItem> items, PackedBuffer buffer)
    {
        var next = buffer.Reserve<NativePropertyItem>(items.Length);
        foreach (var (id, type, value) in items)
        {
            *next++ = new() { Id = id, Length = value.Length, Type = type, Value = buffer.Add<byte>(value) };
        }
    }
}

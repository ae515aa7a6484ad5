using System.Runtime.CompilerServices;
using LayoutWeaver.Forms.Driving;

namespace LayoutWeaver.Forms.Seams;

/// <summary>Dragging and dropping without OLE. No image follows the pointer.</summary>
internal static class DragSource_Delegate
{
    public static DragDropEffects DoDragDrop(
        Control self, object data, DragDropEffects allowed, Bitmap? image, Point offset, bool usesDefaultImage) =>
        new DragAndDrop(data as IDataObject ?? new DataObject(data), allowed)
            .Run(query => OnQueryContinueDrag(self, query), news => OnGiveFeedback(self, news));

    public static DragDropEffects DoDragDrop(
        ToolStripItem self, object data, DragDropEffects allowed, Bitmap? image, Point offset, bool usesDefaultImage)
    {
        // A tool strip that lets its items be reordered asks for them by their base class.
        var carried = data is ToolStripItem ? new DataObject(typeof(ToolStripItem).ToString(), data) : data;
        return new DragAndDrop(carried as IDataObject ?? new DataObject(carried), allowed)
            .Run(query => OnQueryContinueDrag(self, query), news => OnGiveFeedback(self, news));
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern void OnQueryContinueDrag(Control self, QueryContinueDragEventArgs e);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern void OnQueryContinueDrag(ToolStripItem self, QueryContinueDragEventArgs e);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern void OnGiveFeedback(Control self, GiveFeedbackEventArgs e);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern void OnGiveFeedback(ToolStripItem self, GiveFeedbackEventArgs e);
}

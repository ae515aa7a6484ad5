<!-- What lets a test drive Windows Forms: its loops, its keys and its drags. -->
<LayoutWeaver Bridge="LayoutWeaver.Forms">
  <Delegate Type="System.Windows.Forms.Application" Method="Run" To="LayoutWeaver.Forms.Seams.Application_Delegate" />
  <Delegate Type="System.Windows.Forms.Application" Method="Exit(CancelEventArgs)"
            To="LayoutWeaver.Forms.Seams.Application_Delegate" />
  <Delegate Type="System.Windows.Forms.WindowsFormsSynchronizationContext" Method="Post"
            To="LayoutWeaver.Forms.Seams.SynchronizationContext_Delegate" />
  <Delegate Type="System.Windows.Forms.SendKeys" Method="Send(string, Control, bool)"
            To="LayoutWeaver.Forms.Seams.SendKeys_Delegate" />
  <Redirect Type="System.Windows.Forms.Application" Method="get_MessageLoop" In="System.Windows.Forms.SendKeys"
            To="LayoutWeaver.Forms.Seams.SendKeys_Delegate" />
  <Delegate Type="System.Windows.Forms.Control" Method="DoDragDrop(object, DragDropEffects, Bitmap, Point, bool)"
            To="LayoutWeaver.Forms.Seams.DragSource_Delegate" />
  <Delegate Type="System.Windows.Forms.ToolStripItem" Method="DoDragDrop(object, DragDropEffects, Bitmap, Point, bool)"
            To="LayoutWeaver.Forms.Seams.DragSource_Delegate" />
</LayoutWeaver>

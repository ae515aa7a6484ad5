<!-- Puts the bridge beneath Microsoft's Windows Forms assemblies, versions 9 and 10. -->
<LayoutWeaver Bridge="LayoutWeaver.Forms">
  <!-- The project's own code has to see the system colours that its forms are painted in. -->
  <Import Path="LayoutWeaver.Forms.colors.xml" />
  <Import Path="LayoutWeaver.Forms.defaults.xml" />

  <Assembly Name="System.Private.Windows.*">
    <Import Path="LayoutWeaver.Forms.platform.xml" />
  </Assembly>

  <Assembly Name="System.Drawing.Common">
    <Import Path="LayoutWeaver.Forms.platform.xml" />
  </Assembly>

  <Assembly Name="System.Windows.Forms.Primitives">
    <Import Path="LayoutWeaver.Forms.platform.xml" />
    <Delegate Type="System.Windows.Forms.Primitives.LocalAppContextSwitches" Method="DoNotCatchUnhandledExceptions"
              To="LayoutWeaver.Forms.Seams.Switches_Delegate" />
    <Override Type="Windows.Win32.PInvoke" Method="UiaDisconnectProvider(Interface, bool)" />

    <!-- No value in the registry points to a translated resource. -->
    <Override Type="Windows.Win32.PInvoke" Method="RegLoadMUIString" Optional="true" />

    <!-- There is no type library, and no ActiveX control to ask its host for one. -->
    <Override Type="Windows.Win32.System.Com.UnknownDispatch" Method="TypeInfo" />
    <Override Type="Windows.Win32.UI.Accessibility.AccessibleDispatch" Method="TypeInfo" />
    <Override Type="Windows.Win32.System.Com.StandardDispatch" Method=".ctor" />
  </Assembly>

  <Assembly Name="System.Windows.Forms">
    <Import Path="LayoutWeaver.Forms.platform.xml" />

    <Import Path="LayoutWeaver.Forms.driving.xml" />

    <!-- Dialogs never wait for a user, and no test inherits another's request to quit. -->
    <Delegate Type="System.Windows.Forms.Application" Method="RunDialog"
              To="LayoutWeaver.Forms.Seams.Application_Delegate" />
    <Delegate Type="System.Windows.Forms.Application" Method="DoEvents"
              To="LayoutWeaver.Forms.Seams.Application_Delegate" />
    <Delegate Type="System.Windows.Forms.*Dialog" Method="RunDialog"
              To="LayoutWeaver.Forms.Seams.CommonDialog_Delegate" />
    <Delegate Type="System.Windows.Forms.TaskDialog"
              Method="ShowDialog(nint, TaskDialogPage, TaskDialogStartupLocation)"
              To="LayoutWeaver.Forms.Seams.TaskDialog_Delegate" />

    <!-- Managed stand-ins for what would take OLE. -->
    <Delegate Type="System.Windows.Forms.Clipboard" Method="GetDataObject"
              To="LayoutWeaver.Forms.Seams.Clipboard_Delegate" />
    <Delegate Type="System.Windows.Forms.Clipboard" Method="SetDataObject(object, bool, int, int)"
              To="LayoutWeaver.Forms.Seams.Clipboard_Delegate" />
    <Delegate Type="System.Windows.Forms.Clipboard" Method="Clear" To="LayoutWeaver.Forms.Seams.Clipboard_Delegate" />
    <Delegate Type="System.Windows.Forms.Clipboard" Method="SetFileDropList"
              To="LayoutWeaver.Forms.Seams.Clipboard_Delegate" />
    <Delegate Type="System.Windows.Forms.Cursor" Method="LoadPicture" To="LayoutWeaver.Forms.Seams.Cursor_Delegate" />
    <Redirect Type="System.Windows.Forms.ControlPaint" Method="CreateHBitmapColorMask"
              To="LayoutWeaver.Forms.Seams.ControlPaint_Delegate" />

    <!-- The path of a cursor, a picture or a document may be spelled as on Windows. -->
    <Redirect Type="System.IO.FileStream" Method=".ctor(string, FileMode, FileAccess, FileShare)"
              In="System.Windows.Forms.RichTextBox"
              To="LayoutWeaver.Drawing.Win32.Files_Delegate" Bridge="LayoutWeaver.Drawing" />
    <Redirect Type="System.IO.File" Method="Create(string)" In="System.Windows.Forms.RichTextBox"
              To="LayoutWeaver.Drawing.Win32.Files_Delegate" Bridge="LayoutWeaver.Drawing" />
    <Redirect Type="System.IO.File" Method="ReadAllBytes" In="System.Windows.Forms.Cursor" Optional="true"
              To="LayoutWeaver.Drawing.Win32.Files_Delegate" Bridge="LayoutWeaver.Drawing" />
    <Redirect Type="System.IO.File" Method="OpenRead" In="System.Windows.Forms.PictureBox" Optional="true"
              To="LayoutWeaver.Drawing.Win32.Files_Delegate" Bridge="LayoutWeaver.Drawing" />
    <Redirect Type="System.IO.StreamReader" Method=".ctor(string)" In="System.Windows.Forms.PictureBox"
              To="LayoutWeaver.Drawing.Win32.Files_Delegate" Bridge="LayoutWeaver.Drawing" />

    <!-- Printing and its preview show no progress, which would take a dialog on a thread of its own. -->
    <Override Type="System.Windows.Forms.PrintControllerWithStatusDialog/BackgroundThread" Method=".ctor" />
    <Override Type="System.Windows.Forms.PrintControllerWithStatusDialog/BackgroundThread" Method="Stop" />

    <!-- A window of an unknown class is a placeholder, and so is an ActiveX control. -->
    <Delegate Type="System.Windows.Forms.NativeWindow" Method="CreateHandle"
              To="LayoutWeaver.Forms.Seams.NativeWindow_Delegate" />
    <Delegate Type="System.Windows.Forms.AxHost" Method="CreateHandle"
              To="LayoutWeaver.Forms.Seams.AxHost_Delegate" />
    <Delegate Type="System.Windows.Forms.AxHost" Method="DestroyHandle"
              To="LayoutWeaver.Forms.Seams.AxHost_Delegate" />
    <Delegate Type="System.Windows.Forms.AxHost" Method="SetBoundsCore"
              To="LayoutWeaver.Forms.Seams.AxHost_Delegate" />
    <Delegate Type="System.Windows.Forms.AxHost" Method="SetVisibleCore"
              To="LayoutWeaver.Forms.Seams.AxHost_Delegate" />
    <Delegate Type="System.Windows.Forms.AxHost" Method="WndProc" To="LayoutWeaver.Forms.Seams.AxHost_Delegate" />
    <Override Type="System.Windows.Forms.AxHost" Method="OnContainerVisibleChanged" />

    <!-- Tests create and paint windows on several threads at once. -->
    <Redirect Type="System.Collections.Generic.Dictionary" Method="TryGetValue" In="System.Windows.Forms.NativeWindow"
              To="LayoutWeaver.Forms.Seams.Dictionary_Delegate" />
    <Redirect Type="System.Collections.Generic.Dictionary" Method="set_Item" In="System.Windows.Forms.NativeWindow"
              To="LayoutWeaver.Forms.Seams.Dictionary_Delegate" />
    <Redirect Type="System.Collections.Generic.Dictionary" Method="Remove" In="System.Windows.Forms.NativeWindow"
              To="LayoutWeaver.Forms.Seams.Dictionary_Delegate" />
    <Delegate Type="**.DataGridView*HeaderCellRenderer" Method="get_VisualStyleRenderer"
              To="LayoutWeaver.Forms.Seams.CellRenderers_Delegate" />
    <Delegate Type="**.DataGridViewButtonCellRenderer" Method="get_DataGridViewButtonRenderer"
              To="LayoutWeaver.Forms.Seams.CellRenderers_Delegate" />
    <Delegate Type="**.DataGridViewCheckBoxCellRenderer" Method="get_CheckBoxRenderer"
              To="LayoutWeaver.Forms.Seams.CellRenderers_Delegate" />

    <!-- No one drags files in, types ahead, browses the web or uses a screen reader. -->
    <Override Type="System.Windows.Forms.*" Method="SetAcceptDrops" />
    <Override Type="System.Windows.Forms.*Box" Method="SetAutoComplete" />
    <Override Type="System.Windows.Forms.TextBox" Method="ResetAutoComplete" />
    <Override Type="System.Windows.Forms.RichTextBox" Method="UpdateOleCallback" />
    <Override Type="System.Windows.Forms.WebBrowserBase" Method="TransitionUpTo" />

    <!-- The lines of a text box end as they do on Windows. -->
    <Redirect Type="System.Environment" Method="get_NewLine" In="System.Windows.Forms.TextBoxBase"
              To="LayoutWeaver.Forms.Seams.TextBox_Delegate" />

    <!-- Every message loop is Windows Forms' own, and no device context is mirrored. -->
    <Override Type="**.HostedWindowsFormsMessageHook" Method="InstallMessageHook" />
    <Override Type="System.Windows.Forms.ErrorProvider.ErrorWindow" Method="MirrorDcIfNeeded" />

    <!-- The dark mode, which .NET 9 would refuse to Windows 10. -->
    <Delegate Type="System.Windows.Forms.Application" Method="GetSystemColorModeInternal"
              To="LayoutWeaver.Forms.Seams.ColorMode_Delegate" />
    <Redirect Type="System.Drawing.SystemColors" Method="set_UseAlternativeColorSet"
              To="LayoutWeaver.Forms.Seams.ColorMode_Delegate" />
    <Override Type="System.Windows.Forms.Application" Method="&lt;SetColorMode>g__Notify*" />
  </Assembly>

  <!-- SystemSounds, which a masked text box plays. -->
  <Assembly Name="System.Windows.Extensions" Optional="true">
    <DelegateNatives Library="user32" To="LayoutWeaver.Forms.Natives.User32_Delegate" />
    <DelegateNatives Library="winmm" To="LayoutWeaver.Forms.Natives.WinMm_Delegate" Missing="Throw" />
  </Assembly>

  <!-- Settings never change, so there is no need for the thread that watches them. -->
  <Assembly Name="Microsoft.Win32.SystemEvents">
    <Override Type="Microsoft.Win32.SystemEvents" Method="EnsureSystemEvents" />
    <Override Type="Microsoft.Win32.SystemEvents" Method="EnsureRegisteredSessionNotification" />
  </Assembly>
</LayoutWeaver>

<LayoutWeaver Bridge="LayoutWeaver.Drawing">
  <!-- Version 8 declares every import itself. Later ones share them with System.Private.Windows.Core and .GdiPlus. -->
  <Assembly Name="System.Drawing.Common">
    <Import Path="Libraries.rules.xml" />

    <!-- A path may be spelled as on Windows. -->
    <Redirect Type="System.IO.File" Method="Exists" To="LayoutWeaver.Drawing.Win32.Files_Delegate" />
    <Redirect Type="System.IO.File" Method="OpenRead" To="LayoutWeaver.Drawing.Win32.Files_Delegate" />
    <Redirect Type="System.IO.FileStream" Method=".ctor(string, FileMode, FileAccess, FileShare)"
              To="LayoutWeaver.Drawing.Win32.Files_Delegate" />

    <!-- Version 8 passes the names of printers, papers and files this way, and their settings. -->
    <Redirect Type="System.Runtime.InteropServices.Marshal" Method="PtrToStringAuto" Optional="true"
              To="LayoutWeaver.Drawing.Win32.Marshal_Delegate" When="!LAYOUTWEAVER_FORMS" />
    <Redirect Type="System.Runtime.InteropServices.Marshal" Method="StringToCoTaskMemAuto" Optional="true"
              To="LayoutWeaver.Drawing.Win32.Marshal_Delegate" When="!LAYOUTWEAVER_FORMS" />
    <Redirect Type="System.Runtime.InteropServices.Marshal" Method="PtrToStructure" In="System.Drawing.Printing.*"
              To="LayoutWeaver.Drawing.Win32.Marshal_Delegate" Optional="true" When="!LAYOUTWEAVER_FORMS" />
    <Redirect Type="System.Runtime.InteropServices.Marshal" Method="StructureToPtr" In="System.Drawing.Printing.*"
              To="LayoutWeaver.Drawing.Win32.Marshal_Delegate" Optional="true" When="!LAYOUTWEAVER_FORMS" />

    <!-- The system colours never change, and asking to hear of it throws. -->
    <Override Type="**.SystemColorTracker" Method="Add" When="!LAYOUTWEAVER_FORMS" />
  </Assembly>
  <Assembly Name="System.Private.Windows.*" Optional="true">
    <Import Path="Libraries.rules.xml" />
  </Assembly>
</LayoutWeaver>

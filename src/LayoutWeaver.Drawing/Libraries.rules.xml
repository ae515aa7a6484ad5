<!-- Each rule is optional, as the imports move between assemblies from one version to the next. -->
<LayoutWeaver Bridge="LayoutWeaver.Drawing">
  <DelegateNatives Library="gdiplus" To="LayoutWeaver.Drawing.FlatApi.GdiPlus_Delegate" Missing="Throw" Optional="true" />

  <!-- GDI, the screen, system fonts and icons. LayoutWeaver.Forms has rules of its own for these libraries. -->
  <DelegateNatives Library="user32" To="LayoutWeaver.Drawing.Win32.User32_Delegate" Missing="Throw" Optional="true" When="!LAYOUTWEAVER_FORMS" />
  <DelegateNatives Library="gdi32" To="LayoutWeaver.Drawing.Win32.Gdi32_Delegate" Missing="Throw" Optional="true" When="!LAYOUTWEAVER_FORMS" />
  <DelegateNatives Library="kernel32" To="LayoutWeaver.Drawing.Win32.Kernel32_Delegate" Missing="Throw" Optional="true" When="!LAYOUTWEAVER_FORMS" />
  <DelegateNatives Library="shell32" To="LayoutWeaver.Drawing.Win32.Shell32_Delegate" Missing="Throw" Optional="true" When="!LAYOUTWEAVER_FORMS" />
  <DelegateNatives Library="oleaut32" To="LayoutWeaver.Drawing.Win32.OleAut32_Delegate" Missing="Throw" Optional="true" When="!LAYOUTWEAVER_FORMS" />

  <!-- Printing. -->
  <DelegateNatives Library="winspool.drv" To="LayoutWeaver.Drawing.Win32.WinSpool_Delegate" Missing="Throw" Optional="true" When="!LAYOUTWEAVER_FORMS" />
  <DelegateNatives Library="comdlg32" To="LayoutWeaver.Drawing.Win32.ComDlg32_Delegate" Missing="Throw" Optional="true" When="!LAYOUTWEAVER_FORMS" />
</LayoutWeaver>

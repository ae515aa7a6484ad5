<!--
  What every assembly of the platform stands on. Each rule is optional, because the imports move between assemblies
  from one version to the next. A function that the bridge lacks throws NotSupportedException, and names itself.
-->
<LayoutWeaver Bridge="LayoutWeaver.Forms">
  <DelegateNatives Library="user32" To="LayoutWeaver.Forms.Natives.User32_Delegate" Missing="Throw" Optional="true" />
  <DelegateNatives Library="gdi32" To="LayoutWeaver.Drawing.Win32.Gdi32_Delegate"
                   Bridge="LayoutWeaver.Drawing" Missing="Throw" Optional="true" />
  <DelegateNatives Library="kernel32" To="LayoutWeaver.Forms.Natives.Kernel32_Delegate"
                   Missing="Throw" Optional="true" />
  <DelegateNatives Library="comctl32" To="LayoutWeaver.Forms.Natives.ComCtl32_Delegate"
                   Missing="Throw" Optional="true" />
  <DelegateNatives Library="uxtheme" To="LayoutWeaver.Forms.Natives.UxTheme_Delegate" Missing="Throw" Optional="true" />
  <DelegateNatives Library="ole32" To="LayoutWeaver.Forms.Natives.Ole32_Delegate" Missing="Throw" Optional="true" />
  <DelegateNatives Library="oleacc" To="LayoutWeaver.Forms.Natives.OleAcc_Delegate" Missing="Throw" Optional="true" />
  <DelegateNatives Library="shell32" To="LayoutWeaver.Forms.Natives.Shell32_Delegate" Missing="Throw" Optional="true" />
  <DelegateNatives Library="shlwapi" To="LayoutWeaver.Forms.Natives.ShlwApi_Delegate" Missing="Throw" Optional="true" />
  <DelegateNatives Library="api-ms-win-shcore-scaling-l1-1-1" To="LayoutWeaver.Forms.Natives.ShCore_Delegate"
                   Missing="Throw" Optional="true" />
  <DelegateNatives Library="oleaut32" To="LayoutWeaver.Drawing.Win32.OleAut32_Delegate"
                   Bridge="LayoutWeaver.Drawing" Missing="Throw" Optional="true" />

  <DelegateNatives Library="winspool.drv" To="LayoutWeaver.Drawing.Win32.WinSpool_Delegate"
                   Bridge="LayoutWeaver.Drawing" Missing="Throw" Optional="true" />
  <DelegateNatives Library="comdlg32" To="LayoutWeaver.Drawing.Win32.ComDlg32_Delegate"
                   Bridge="LayoutWeaver.Drawing" Missing="Throw" Optional="true" />

  <!-- Zero is the true answer from these: no input method and no automation clients. -->
  <StubNatives Library="imm32" Optional="true" />
  <StubNatives Library="uiautomationcore" Optional="true" />

  <!-- Help files and the rest are not supported. -->
  <DelegateNatives Library="hhctrl.ocx" To="LayoutWeaver.Forms.Natives.Unsupported_Delegate"
                   Missing="Throw" Optional="true" />
  <DelegateNatives Library="powrprof" To="LayoutWeaver.Forms.Natives.Unsupported_Delegate"
                   Missing="Throw" Optional="true" />
  <Redirect Type="System.OperatingSystem" Method="IsWindowsVersionAtLeast"
            To="LayoutWeaver.Forms.Seams.Machine_Delegate" Optional="true" />
  <Redirect Type="Microsoft.Win32.RegistryKey" Method="OpenSubKey(string)" When="LAYOUTWEAVER_REAL_REGISTRY"
            To="LayoutWeaver.Forms.Seams.Machine_Delegate" Optional="true" />
  <Import Path="LayoutWeaver.Forms.colors.xml" />
</LayoutWeaver>

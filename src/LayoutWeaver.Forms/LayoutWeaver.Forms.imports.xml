<!-- The native libraries that user interfaces call. -->
<LayoutWeaver Bridge="LayoutWeaver.Forms" Default="true">
  <DelegateNatives Library="user32" To="LayoutWeaver.Forms.Natives.User32_Delegate" />
  <DelegateNatives Library="gdi32" To="LayoutWeaver.Drawing.Win32.Gdi32_Delegate" Bridge="LayoutWeaver.Drawing" />
  <DelegateNatives Library="gdiplus" To="LayoutWeaver.Drawing.FlatApi.GdiPlus_Delegate" Bridge="LayoutWeaver.Drawing" />
  <DelegateNatives Library="msimg32" To="LayoutWeaver.Drawing.Win32.MsImg32_Delegate" Bridge="LayoutWeaver.Drawing" />
  <DelegateNatives Library="comctl32" To="LayoutWeaver.Forms.Natives.ComCtl32_Delegate" />
  <DelegateNatives Library="uxtheme" To="LayoutWeaver.Forms.Natives.UxTheme_Delegate" />
  <DelegateNatives Library="shcore" To="LayoutWeaver.Forms.Natives.ShCore_Delegate" />

  <DelegateNatives Library="dwmapi" To="LayoutWeaver.Forms.Natives.DwmApi_Delegate" />

  <!-- Zero is the true answer: there is no input method. -->
  <StubNatives Library="imm32" />

  <!-- Most of these is not about windows, and on Windows the real ones do all of it. -->
  <DelegateNatives Library="kernel32" To="LayoutWeaver.Forms.Natives.Kernel32_Delegate"
                   When="!LAYOUTWEAVER_ON_WINDOWS" />
  <DelegateNatives Library="shell32" To="LayoutWeaver.Forms.Natives.Shell32_Delegate" When="!LAYOUTWEAVER_ON_WINDOWS" />
  <DelegateNatives Library="shlwapi" To="LayoutWeaver.Forms.Natives.ShlwApi_Delegate" When="!LAYOUTWEAVER_ON_WINDOWS" />
  <DelegateNatives Library="winmm" To="LayoutWeaver.Forms.Natives.WinMm_Delegate" When="!LAYOUTWEAVER_ON_WINDOWS" />
  <DelegateNatives Library="msvcrt" To="LayoutWeaver.Forms.Natives.MsVcrt_Delegate" When="!LAYOUTWEAVER_ON_WINDOWS" />
  <DelegateNatives Library="ntdll" To="LayoutWeaver.Forms.Natives.NtDll_Delegate" When="!LAYOUTWEAVER_ON_WINDOWS" />
</LayoutWeaver>

<!-- What code for Windows assumes of the machine: its registry, its user, its taskbar and its text. -->
<LayoutWeaver Bridge="LayoutWeaver.Forms" Default="true">
  <Refactor Type="Microsoft.Win32.Registry" To="LayoutWeaver.Forms.Seams.Registry_Delegate"
            When="!LAYOUTWEAVER_REAL_REGISTRY" />
  <Redirect Type="Microsoft.Win32.RegistryKey" Method="*" To="LayoutWeaver.Forms.Seams.RegistryKey_Delegate"
            When="!LAYOUTWEAVER_REAL_REGISTRY" />

  <Import Path="LayoutWeaver.Forms.apartments.xml" When="!LAYOUTWEAVER_ON_WINDOWS" />
  <Import Path="LayoutWeaver.Forms.user.xml" When="!LAYOUTWEAVER_ON_WINDOWS" />

  <Refactor Type="com:56FDF344-FD6D-11d0-958A-006097C9A090" To="LayoutWeaver.Forms.Seams.Taskbar"
            When="!LAYOUTWEAVER_ON_WINDOWS" />

  <Redirect Type="System.Runtime.InteropServices.Marshal" Method="*Auto" To="LayoutWeaver.Forms.Seams.Machine_Delegate"
            WhenReferences="System.Windows.Forms" />
</LayoutWeaver>

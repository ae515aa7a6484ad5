<!-- What any assembly of a build gets if it needs it. A rule of the user's own wins. -->
<LayoutWeaver Bridge="LayoutWeaver.Forms" Default="true">
  <!-- A library never runs alone. It is left to the program or test that uses it, whose rules can then still win. -->
  <Import Path="LayoutWeaver.Forms.imports.xml" When="!LAYOUTWEAVER_LIBRARY" />
  <Import Path="LayoutWeaver.Forms.machine.xml" When="!LAYOUTWEAVER_LIBRARY" />

  <!-- The exceptions are the bridge's own parts and the test tools, which know what system they are on. -->
  <Assembly Name="*"
            Except="LayoutWeaver.Drawing;LayoutWeaver.Forms;SkiaSharp;HarfBuzzSharp;testhost*;coverlet.*;
                    Microsoft.TestPlatform.*;Microsoft.Testing.*;Microsoft.VisualStudio.*;Microsoft.ApplicationInsights;
                    MSTest.*;nunit*;testcentric.*;xunit.*">
    <Import Path="LayoutWeaver.Forms.imports.xml" />
    <Import Path="LayoutWeaver.Forms.machine.xml" />
    <Import Path="LayoutWeaver.Forms.colors.xml" WhenReferences="System.Windows.Forms" />
    <Redirect Type="System.OperatingSystem" Method="get_Version" To="LayoutWeaver.Forms.Seams.Machine_Delegate"
              WhenReferences="System.Windows.Forms" />
  </Assembly>

  <Assembly Name="Microsoft.Web.WebView2.WinForms">
    <Delegate Type="**.WebView2" Method="InitCoreWebView2Async" To="LayoutWeaver.Forms.Seams.WebView_Delegate" />
    <Delegate Type="**.WebView2" Method="WndProc" To="LayoutWeaver.Forms.Seams.WebView_Delegate" />
  </Assembly>

  <!-- NUnit and MSTest give a test an apartment only where they believe that they are on Windows. -->
  <Assembly Name="nunit.framework" When="!LAYOUTWEAVER_ON_WINDOWS">
    <Import Path="LayoutWeaver.Forms.apartments.xml" />
    <Redirect Type="System.OperatingSystem" Method="IsWindows" In="NUnit.Framework.Internal.Execution.*"
              To="LayoutWeaver.Forms.Seams.Thread_Delegate" />
  </Assembly>
  <Assembly Name="*MSTest*" When="!LAYOUTWEAVER_ON_WINDOWS">
    <Import Path="LayoutWeaver.Forms.apartments.xml" />
    <Redirect Type="System.Runtime.InteropServices.RuntimeInformation" Method="IsOSPlatform" In="**.*STA*"
              To="LayoutWeaver.Forms.Seams.Thread_Delegate" />
  </Assembly>
</LayoutWeaver>

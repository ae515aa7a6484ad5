<!-- What any assembly of a build gets if it needs it. A rule of the user's own wins. -->
<LayoutWeaver Bridge="LayoutWeaver.Forms" Default="true">
  <!-- A library never runs alone. It is left to the program or test that uses it, whose rules can then still win. -->
  <Import Path="LayoutWeaver.Forms.imports.xml" When="!LAYOUTWEAVER_LIBRARY" />

  <!-- The exceptions are the bridge's own parts and the test tools, which know what system they are on. -->
  <Assembly Name="*"
            Except="LayoutWeaver.Drawing;LayoutWeaver.Forms;SkiaSharp;HarfBuzzSharp;testhost*;coverlet.*;
                    Microsoft.TestPlatform.*;Microsoft.Testing.*;Microsoft.VisualStudio.*;Microsoft.ApplicationInsights;
                    MSTest.*;nunit*;testcentric.*;xunit.*">
    <Import Path="LayoutWeaver.Forms.imports.xml" />
  </Assembly>
</LayoutWeaver>

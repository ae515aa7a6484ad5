<!-- What the user's assemblies get when the clock is stopped. Those without a user interface keep the real time. -->
<LayoutWeaver Default="true">
  <Assembly Name="*" WhenReferences="System.Windows.Forms">
    <Import Path="LayoutWeaver.Previewer.clock.xml" />
  </Assembly>
</LayoutWeaver>

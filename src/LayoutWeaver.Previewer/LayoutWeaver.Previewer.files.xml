<!-- The user's assemblies come through memory and know no file. Much code finds its data by that file. -->
<LayoutWeaver Bridge="LayoutWeaver.Previewer" Default="true">
  <Assembly Name="*" Except="LayoutWeaver.*">
    <Redirect Type="System.Reflection.Assembly" Method="get_Location" To="LayoutWeaver.Previewer.Origins" />
    <Redirect Type="System.Reflection.Assembly" Method="get_*CodeBase" To="LayoutWeaver.Previewer.Origins" />
    <Redirect Type="System.Reflection.AssemblyName" Method="get_CodeBase" To="LayoutWeaver.Previewer.Origins" />
    <Redirect Type="System.Environment" Method="get_ProcessPath" To="LayoutWeaver.Previewer.Origins" />
  </Assembly>
</LayoutWeaver>

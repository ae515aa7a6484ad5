<!-- Has an assembly read the previewer's clock. -->
<LayoutWeaver Bridge="LayoutWeaver.Previewer" Default="true">
  <Redirect Type="System.DateTime" Method="get_Now" To="LayoutWeaver.Previewer.Clock" />
  <Redirect Type="System.DateTime" Method="get_Today" To="LayoutWeaver.Previewer.Clock" />
</LayoutWeaver>

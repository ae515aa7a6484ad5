<LayoutWeaver>
  <Check><Discourage Type="System.Console" /></Check>
  <Assembly Name="Extras">
    <Override Type="Extras.Coupon" Method="Code" />
  </Assembly>
</LayoutWeaver>

<Weavers GenerateXsd="false">
  <LayoutWeaver>
    <Delegate Type="Clerk" Method="Greet" To="Manners" />
    <Check>
      <Forbid Type="System.Threading.Thread" Member="Sleep(int)" />
      <Discourage Type="System.GC" />
    </Check>
    <Assembly Name="Sh*">
      <Import Path="rules/shop.xml" />
    </Assembly>
    <Assembly Name="Absent" Optional="true" />
  </LayoutWeaver>
</Weavers>

<LayoutWeaver>
  <Delegate Type="Shop.Till" Method="Total(int)" />
  <Delegate Type="Shop.Absent" Method="*" Optional="true" />
  <DelegateNatives Type="Shop.Drawer" Missing="Stub" />
  <DelegateNatives Library="printer" To="Shop.Printer_Delegate" Missing="Throw" />
  <Override Type="Shop.Scale" Method="Weigh" Fallback="Original" />
  <Override Type="Shop.Scale" Method="TryTare" />
  <Override Type="Shop.Scale" Method="Settle" Fallback="Default" />
  <Override Type="Shop.Scale" Method="Reset" Fallback="Throw" />
  <Override Type="Shop.Scale" Method="Unit" When="METRIC" />
  <Override Type="Shop.Scale" Method="Maker" When="!METRIC" />
  <StubNatives Library="beeper" />
  <Redirect Type="System.DateTime" Method="get_Now" To="Shop.FixedTime" In="Shop.Receipt" Bridge="Checkout" />
  <StaticInitializer Type="Shop.Driver" Mode="Defer" />
  <StaticInitializer Type="Shop.Modem" Mode="Skip" />
  <Rename Type="Shop.Scanner" With="Shop.FakeScanner" />
  <Rename Type="Shop.Display" To="Shop.OldDisplay" />
  <Refactor Type="Shop.OldTax" To="Shop.NewTax" />
  <DeleteReturns Type="Shop.Receipt" Returns="System.Uri" />
  <Inject Type="Extras.Coupon" From="Extras" />
  <Publicize Type="Shop.Till" Member="secret" />
  <Unseal Type="Shop.Till" />
  <Keep Type="Shop.*" />
  <Keep DerivedFrom="System.Exception" />
  <Exclude Type="Shop.Telemetry" />
</LayoutWeaver>

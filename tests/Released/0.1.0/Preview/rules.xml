<LayoutWeaver>
  <Unseal Type="Kiosk.Flag" />
  <Unseal Type="Kiosk.Absent" When="!PREVIEW" />
</LayoutWeaver>

<Weavers>
  <LayoutWeaver>
    <DelegateNatives Library="gdi32" To="LayoutWeaver.Drawing.Win32.Gdi32_Delegate" Bridge="LayoutWeaver.Drawing" />
    <DelegateNatives Library="user32" To="LayoutWeaver.Drawing.Win32.User32_Delegate" Bridge="LayoutWeaver.Drawing" />
  </LayoutWeaver>
</Weavers>

<Weavers>
  <LayoutWeaver>
    <DelegateNatives Library="user32" To="LayoutWeaver.Forms.Natives.User32_Delegate"
                     Bridge="LayoutWeaver.Forms" Missing="Throw" />
    <DelegateNatives Library="gdi32" To="LayoutWeaver.Forms.Natives.Gdi32_Delegate" Bridge="LayoutWeaver.Forms" />
  </LayoutWeaver>
</Weavers>

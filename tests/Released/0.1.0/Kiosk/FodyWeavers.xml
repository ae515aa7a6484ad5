<Weavers GenerateXsd="false">
  <LayoutWeaver Bridge="LayoutWeaver.Forms">
    <DelegateNatives Library="user32" To="LayoutWeaver.Forms.Natives.User32_Delegate" Missing="Throw" When="LAYOUTWEAVER_FORMS" />
    <DelegateNatives Library="gdi32" To="LayoutWeaver.Forms.Natives.Gdi32_Delegate" Missing="Throw" />
    <DelegateNatives Library="uxtheme" To="LayoutWeaver.Forms.Natives.UxTheme_Delegate" Missing="Throw" />
  </LayoutWeaver>
</Weavers>

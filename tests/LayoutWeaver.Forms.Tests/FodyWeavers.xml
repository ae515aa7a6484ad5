<Weavers>
  <LayoutWeaver>
    <!-- The rules that version 0.1.0 asked for. All other imports here are bridged by default. -->
    <DelegateNatives Library="user32" Type="**.ManualTests" To="LayoutWeaver.Forms.Natives.User32_Delegate"
                     Bridge="LayoutWeaver.Forms" Missing="Throw" />
    <DelegateNatives Library="gdi32" Type="**.Released.*" To="LayoutWeaver.Forms.Natives.Gdi32_Delegate"
                     Bridge="LayoutWeaver.Forms" />
  </LayoutWeaver>
</Weavers>

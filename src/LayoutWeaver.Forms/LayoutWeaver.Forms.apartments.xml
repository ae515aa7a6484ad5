<!-- Single-threaded apartments, for a system that has none. -->
<LayoutWeaver Bridge="LayoutWeaver.Forms" Default="true">
  <Redirect Type="System.Threading.Thread" Method="GetApartmentState" To="LayoutWeaver.Forms.Seams.Thread_Delegate" />
  <Redirect Type="System.Threading.Thread" Method="SetApartmentState" To="LayoutWeaver.Forms.Seams.Thread_Delegate" />
  <Redirect Type="System.Threading.Thread" Method="TrySetApartmentState"
            To="LayoutWeaver.Forms.Seams.Thread_Delegate" />
</LayoutWeaver>

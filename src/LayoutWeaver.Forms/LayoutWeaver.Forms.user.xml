<!-- The current user, for a system that has no Windows accounts. -->
<LayoutWeaver Bridge="LayoutWeaver.Forms" Default="true">
  <Redirect Type="System.Security.Principal.WindowsIdentity" Method="GetCurrent"
            To="LayoutWeaver.Forms.Seams.User_Delegate" />
  <Redirect Type="System.Security.Principal.WindowsIdentity" Method="get_User"
            To="LayoutWeaver.Forms.Seams.User_Delegate" />
  <Redirect Type="System.Security.Principal.WindowsIdentity" Method="get_Owner"
            To="LayoutWeaver.Forms.Seams.User_Delegate" />
  <Redirect Type="System.Security.Principal.WindowsPrincipal" Method=".ctor"
            To="LayoutWeaver.Forms.Seams.User_Delegate" />
  <Redirect Type="System.Security.Principal.SecurityIdentifier" Method=".ctor"
            To="LayoutWeaver.Forms.Seams.User_Delegate" />
  <Redirect Type="System.Security.Principal.SecurityIdentifier" Method="get_Value"
            To="LayoutWeaver.Forms.Seams.User_Delegate" />
  <Redirect Type="System.Security.Principal.SecurityIdentifier" Method="IsWellKnown"
            To="LayoutWeaver.Forms.Seams.User_Delegate" />
</LayoutWeaver>

<!-- What the previewer changes in Windows Forms, beyond the bridge. -->
<LayoutWeaver>
  <Assembly Name="System.Windows.Forms">
    <!-- An application chooses its settings before its first window, but a worker has made windows before that. -->
    <Override Type="System.Windows.Forms.NativeWindow" Method="get_AnyHandleCreated" />

    <!-- Exceptions go to the previewer, whatever the application would like. -->
    <Override Type="System.Windows.Forms.Application" Method="SetUnhandledExceptionMode" />

    <!-- A web browser's picture is a placeholder, wherever its designer code sends it. -->
    <Override Type="System.Windows.Forms.WebBrowser" Method="*_AllowWebBrowserDrop" Default="true" />
    <Override Type="System.Windows.Forms.WebBrowser" Method="*_ScriptErrorsSuppressed" Default="true" />
    <Override Type="System.Windows.Forms.WebBrowser" Method="PerformNavigate*" Default="true" />

    <Import Path="LayoutWeaver.Previewer.clock.xml" />
  </Assembly>

  <Assembly Name="LayoutWeaver.Forms">
    <Import Path="LayoutWeaver.Previewer.clock.xml" />
  </Assembly>
</LayoutWeaver>

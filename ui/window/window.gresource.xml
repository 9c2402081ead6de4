<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/nestwork/Nestwork/window">
    <file>nw-banner.ui</file>
    <file>nw-editor-area.ui</file>
    <file>nw-outline-row.ui</file>
    <file>nw-outline.ui</file>
    <file>nw-preferences.ui</file>
    <file>nw-presentation.ui</file>
    <file>nw-reference-window.ui</file>
    <file>nw-source-page.ui</file>
    <file>nw-welcome.ui</file>
    <file>nw-window.ui</file>
    <file>style.css</file>
  </gresource>
  <gresource prefix="/org/nestwork/Nestwork/gtk">
    <file>help-overlay.ui</file>
  </gresource>
  <gresource prefix="/org/nestwork/Nestwork/icons/scalable/actions">
    <file alias="nw-formula-symbolic.svg">icons/nw-formula-symbolic.svg</file>
    <file alias="nw-panel-bottom-symbolic.svg">icons/nw-panel-bottom-symbolic.svg</file>
    <file alias="nw-panel-left-symbolic.svg">icons/nw-panel-left-symbolic.svg</file>
    <file alias="nw-panel-right-symbolic.svg">icons/nw-panel-right-symbolic.svg</file>
    <file alias="nw-program-symbolic.svg">icons/nw-program-symbolic.svg</file>
    <file alias="nw-system-symbolic.svg">icons/nw-system-symbolic.svg</file>
    <file alias="nw-word-symbolic.svg">icons/nw-word-symbolic.svg</file>
  </gresource>
</gresources>

<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/nestwork/Nestwork/canvas">
    <file>nw-canvas.ui</file>
    <file>nw-diagram-editor.ui</file>
    <file>nw-diagram-inspector.ui</file>
    <file>nw-event-form.ui</file>
    <file>nw-hint-button.ui</file>
    <file>nw-state-name-item.ui</file>
    <file>nw-transition-popover.ui</file>
    <file>style.css</file>
  </gresource>
  <gresource prefix="/org/nestwork/Nestwork/icons/scalable/actions">
    <file alias="nw-add-state-symbolic.svg">icons/nw-add-state-symbolic.svg</file>
    <file alias="nw-add-transition-symbolic.svg">icons/nw-add-transition-symbolic.svg</file>
    <file alias="nw-arrange-symbolic.svg">icons/nw-arrange-symbolic.svg</file>
    <file alias="nw-focus-symbolic.svg">icons/nw-focus-symbolic.svg</file>
  </gresource>
</gresources>

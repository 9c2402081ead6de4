<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/nestwork/Nestwork/editors">
    <file>nw-body-field.ui</file>
    <file>nw-check-form.ui</file>
    <file>nw-declaration-editor.ui</file>
    <file>nw-formula-editor.ui</file>
    <file>nw-result-card.ui</file>
    <file>nw-template-chooser.ui</file>
    <file>nw-word-editor.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>

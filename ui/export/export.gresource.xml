<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/nestwork/Nestwork/export">
    <file>nw-export-dialog.ui</file>
    <file>nw-export-options.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>

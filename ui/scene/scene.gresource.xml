<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/nestwork/Nestwork/scene">
    <file>nw-zoom-controls.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>

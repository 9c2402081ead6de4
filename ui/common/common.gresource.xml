<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/nestwork/Nestwork/common">
    <file>choice.ui</file>
    <file>nw-search-bar.ui</file>
  </gresource>
</gresources>

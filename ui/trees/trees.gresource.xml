<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/nestwork/Nestwork/trees">
    <file>nw-game-view.ui</file>
    <file>nw-tree-pane.ui</file>
  </gresource>
</gresources>

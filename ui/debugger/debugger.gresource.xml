<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/nestwork/Nestwork/debugger">
    <file preprocess="xml-stripblanks">nw-acceptance-card.ui</file>
    <file preprocess="xml-stripblanks">nw-arc-page.ui</file>
    <file preprocess="xml-stripblanks">nw-find-bar.ui</file>
    <file preprocess="xml-stripblanks">nw-grid-view.ui</file>
    <file preprocess="xml-stripblanks">nw-input-row.ui</file>
    <file preprocess="xml-stripblanks">nw-inputs-page.ui</file>
    <file preprocess="xml-stripblanks">nw-keep-popover.ui</file>
    <file preprocess="xml-stripblanks">nw-move-list.ui</file>
    <file preprocess="xml-stripblanks">nw-name-chooser.ui</file>
    <file preprocess="xml-stripblanks">nw-pin-list.ui</file>
    <file preprocess="xml-stripblanks">nw-reason-tree.ui</file>
    <file preprocess="xml-stripblanks">nw-rewriting-view.ui</file>
    <file preprocess="xml-stripblanks">nw-simulator-page.ui</file>
    <file preprocess="xml-stripblanks">nw-source-pane.ui</file>
    <file preprocess="xml-stripblanks">nw-stack-view.ui</file>
    <file preprocess="xml-stripblanks">nw-trace-panel.ui</file>
    <file preprocess="xml-stripblanks">nw-trace-sidebar.ui</file>
    <file preprocess="xml-stripblanks">nw-transport.ui</file>
    <file preprocess="xml-stripblanks">nw-tree-row.ui</file>
    <file preprocess="xml-stripblanks">nw-why-page.ui</file>
    <file>style.css</file>
  </gresource>
  <gresource prefix="/org/nestwork/Nestwork/icons/scalable/actions">
    <file>nw-step-out-symbolic.svg</file>
    <file>nw-step-over-symbolic.svg</file>
    <file>nw-timeline-symbolic.svg</file>
  </gresource>
</gresources>

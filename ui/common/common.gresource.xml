<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/nestwork/Nestwork/common">
    <file>choice.ui</file>
    <file>nw-search-bar.ui</file>
  </gresource>
  <gresource prefix="/org/nestwork/Nestwork/icons/scalable/actions">
    <file alias="nw-check-bounded-symbolic.svg">icons/nw-check-bounded-symbolic.svg</file>
    <file alias="nw-check-failed-symbolic.svg">icons/nw-check-failed-symbolic.svg</file>
    <file alias="nw-check-found-symbolic.svg">icons/nw-check-found-symbolic.svg</file>
    <file alias="nw-check-idle-symbolic.svg">icons/nw-check-idle-symbolic.svg</file>
    <file alias="nw-check-none-bounded-symbolic.svg">icons/nw-check-none-bounded-symbolic.svg</file>
    <file alias="nw-check-none-symbolic.svg">icons/nw-check-none-symbolic.svg</file>
    <file alias="nw-check-passed-symbolic.svg">icons/nw-check-passed-symbolic.svg</file>
    <file alias="nw-check-unknown-symbolic.svg">icons/nw-check-unknown-symbolic.svg</file>
  </gresource>
</gresources>

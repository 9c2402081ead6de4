<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="nestwork">
  <schema id="org.nestwork.Nestwork" path="/org/nestwork/Nestwork/">
    <key name="window-width" type="i">
      <default>1280</default>
      <summary>Width of the window</summary>
    </key>
    <key name="window-height" type="i">
      <default>720</default>
      <summary>Height of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="show-outline" type="b">
      <default>true</default>
      <summary>Whether the outline is shown</summary>
    </key>
    <key name="show-sidebar" type="b">
      <default>true</default>
      <summary>Whether the side panel is shown</summary>
    </key>
    <key name="outline-width" type="i">
      <range min="0" max="10000"/>
      <default>220</default>
      <summary>Width of the outline</summary>
    </key>
    <key name="sidebar-width" type="i">
      <range min="0" max="10000"/>
      <default>290</default>
      <summary>Width of the side panel</summary>
    </key>
    <key name="run-height" type="i">
      <range min="0" max="10000"/>
      <default>300</default>
      <summary>Height of the run panel</summary>
    </key>
    <key name="color-scheme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>"system"</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>Addresses of the files last opened, the latest first</summary>
    </key>
    <key name="timeout" type="d">
      <range min="0" max="86400"/>
      <default>60</default>
      <summary>Time limit of a check, in seconds</summary>
      <description>For checks that set none of their own. 0 means no limit.</description>
    </key>
    <key name="memory" type="u">
      <range min="0" max="1048576"/>
      <default>0</default>
      <summary>Memory limit of a check, in MiB</summary>
      <description>For checks that set none of their own. 0 means a safe share of the machine’s memory.</description>
    </key>
    <key name="automatic" type="b">
      <default>true</default>
      <summary>Whether checks run again by themselves after an edit</summary>
    </key>
    <key name="automatic-timeout" type="d">
      <range min="1" max="600"/>
      <default>3</default>
      <summary>Time limit of a check that runs by itself, in seconds</summary>
    </key>
  </schema>
  <enum id="org.nestwork.Nestwork.Format">
    <value nick="pdf" value="0"/>
    <value nick="svg" value="1"/>
    <value nick="png" value="2"/>
    <value nick="tikz" value="3"/>
  </enum>
  <enum id="org.nestwork.Nestwork.Typeface">
    <value nick="sans" value="0"/>
    <value nick="paper" value="1"/>
  </enum>
  <enum id="org.nestwork.Nestwork.Width">
    <value nick="natural" value="0"/>
    <value nick="one-column" value="1"/>
    <value nick="two-columns" value="2"/>
    <value nick="custom" value="3"/>
  </enum>
  <schema id="org.nestwork.Nestwork.Export" path="/org/nestwork/Nestwork/Export/">
    <key name="format" enum="org.nestwork.Nestwork.Format">
      <default>'pdf'</default>
      <summary>Format of exported figures</summary>
    </key>
    <key name="black-and-white" type="b">
      <default>false</default>
      <summary>Whether figures are in black and white</summary>
    </key>
    <key name="typeface" enum="org.nestwork.Nestwork.Typeface">
      <default>'sans'</default>
      <summary>Typeface of figures</summary>
    </key>
    <key name="set-type-size" type="b">
      <default>false</default>
      <summary>Whether figures have a chosen type size</summary>
    </key>
    <key name="type-size" type="d">
      <range min="4" max="72"/>
      <default>10</default>
      <summary>The chosen type size, in points</summary>
    </key>
    <key name="width" enum="org.nestwork.Nestwork.Width">
      <default>'natural'</default>
      <summary>The width that figures are fitted to</summary>
    </key>
    <key name="custom-width" type="d">
      <range min="30" max="5000"/>
      <default>120</default>
      <summary>The custom width, in millimetres</summary>
    </key>
    <key name="outlines" type="b">
      <default>false</default>
      <summary>Whether SVG has its text as outlines</summary>
    </key>
    <key name="whole-document" type="b">
      <default>true</default>
      <summary>Whether TikZ is written as a whole document</summary>
    </key>
    <key name="resolution" type="d">
      <range min="24" max="2400"/>
      <default>192</default>
      <summary>Resolution of images, in pixels to the inch</summary>
    </key>
    <key name="numbers" type="b">
      <default>true</default>
      <summary>Whether words show position numbers</summary>
    </key>
    <key name="labels" type="b">
      <default>true</default>
      <summary>Whether words show labels</summary>
    </key>
    <key name="states" type="b">
      <default>true</default>
      <summary>Whether runs show control states</summary>
    </key>
    <key name="highlights" type="b">
      <default>true</default>
      <summary>Whether words show the explanation’s highlights</summary>
    </key>
    <key name="wrap" type="b">
      <default>true</default>
      <summary>Whether words are wrapped into rows</summary>
    </key>
    <key name="wrap-width" type="d">
      <range min="30" max="5000"/>
      <default>175</default>
      <summary>Width of a row, in millimetres</summary>
    </key>
  </schema>
</schemalist>

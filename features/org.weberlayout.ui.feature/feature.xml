<?xml version="1.0" encoding="UTF-8"?>
<!-- Libraries are not listed: that would pin their versions, and clash with an installed Xtext. -->
<feature id="org.weberlayout.ui.feature" label="Weber Layout" version="0.1.0.qualifier"
    provider-name="Weber Layout">
  <description>Write, check and solve .layout files in Eclipse, and see their plans.</description>
  <includes id="org.weberlayout.feature" version="0.0.0"/>
  <plugin id="org.weberlayout.ui" version="0.0.0"/>
  <plugin id="org.weberlayout.ui.plan" version="0.0.0"/>
  <plugin id="org.weberlayout.ui.history" version="0.0.0"/>
  <plugin id="org.weberlayout.ui.exchange" version="0.0.0"/>
</feature>

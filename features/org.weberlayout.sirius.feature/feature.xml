<?xml version="1.0" encoding="UTF-8"?>
<!-- Sirius is not on Maven Central, so p2.inf asks for it instead of this file. -->
<feature id="org.weberlayout.sirius.feature" label="Weber Layout Diagrams" version="0.1.0.qualifier"
    provider-name="Weber Layout">
  <description>Edit .layout files as Sirius diagrams and tables. Needs Sirius 7.4 or 7.5 with AQL.</description>
  <requires>
    <import feature="org.weberlayout.ui.feature"/>
  </requires>
  <plugin id="org.weberlayout.sirius" version="0.0.0"/>
</feature>

<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.weberlayout.feature" label="Weber Layout Headless" version="0.1.0.qualifier"
    provider-name="Weber Layout">
  <description>The .layout language, the solver and the weber command, without a user interface.</description>
  <plugin id="org.weberlayout.core" version="0.0.0"/>
  <plugin id="org.weberlayout.solver" version="0.0.0"/>
  <plugin id="org.weberlayout.dsl" version="0.0.0"/>
  <plugin id="org.weberlayout.dsl.ide" version="0.0.0"/>
  <plugin id="org.weberlayout.exchange" version="0.0.0"/>
  <plugin id="org.weberlayout.drawing" version="0.0.0"/>
  <plugin id="org.weberlayout.history" version="0.0.0"/>
  <plugin id="org.weberlayout.cli" version="0.0.0"/>
</feature>

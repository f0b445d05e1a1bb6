<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="weber" label="Weber Layout"/>
  <feature id="org.weberlayout.ui.feature">
    <category name="weber"/>
  </feature>
  <feature id="org.weberlayout.sirius.feature">
    <category name="weber"/>
  </feature>

  <!-- What a plain Eclipse lacks. p2 takes each only where nothing installed will do. -->
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="com.github.rzymek.opczip"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.dhatim.fastexcel"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.ojalgo"/>
  <bundle id="org.xerial.sqlite-jdbc"/>
  <bundle id="picocli"/>
  <bundle id="stax2-api"/>
</site>

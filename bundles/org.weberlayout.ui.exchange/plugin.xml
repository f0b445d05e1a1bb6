<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.weberlayout.ui.category" name="Weber Layout"/>
    <wizard id="org.weberlayout.ui.exchange.import" name="Import Spreadsheets"
        category="org.weberlayout.ui.category" icon="platform:/plugin/org.weberlayout.ui/icons/chart.svg"
        class="org.weberlayout.ui.exchange.ImportWizard">
      <description>Make a .layout file of tables of objects and flows, from CSV, TSV, XLSX or ODS.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.weberlayout.ui.category" name="Weber Layout"/>
    <wizard id="org.weberlayout.ui.exchange.export" name="Export Layout"
        category="org.weberlayout.ui.category" icon="platform:/plugin/org.weberlayout.ui/icons/layout.svg"
        class="org.weberlayout.ui.exchange.ExportWizard">
      <description>Save a layout as a workbook, a report, a drawing or an integer model.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.weberlayout.ui.exchange.random" name="Random Layout"
        category="org.weberlayout.ui.category" icon="platform:/plugin/org.weberlayout.ui/icons/layout.svg"
        class="org.weberlayout.ui.exchange.RandomWizard">
      <description>Generate a random problem that has a valid placement.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.weberlayout.ui.perspective">
      <newWizardShortcut id="org.weberlayout.ui.exchange.random"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.weberlayout.ui.menu?before=source">
      <separator name="org.weberlayout.ui.exchange" visible="true"/>
      <command commandId="org.eclipse.ui.file.import" mnemonic="I">
        <parameter name="importWizardId" value="org.weberlayout.ui.exchange.import"/>
      </command>
      <command commandId="org.eclipse.ui.file.export" mnemonic="E">
        <parameter name="exportWizardId" value="org.weberlayout.ui.exchange.export"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.weberlayout.ui.editor.context?after=layout">
      <command commandId="org.eclipse.ui.file.export">
        <parameter name="exportWizardId" value="org.weberlayout.ui.exchange.export"/>
      </command>
    </menuContribution>
  </extension>
</plugin>

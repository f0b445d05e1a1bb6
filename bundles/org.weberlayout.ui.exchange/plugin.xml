<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.weberlayout.ui.category" name="Weber Layout"/>
    <wizard id="org.weberlayout.ui.exchange.import" name="Layout from Spreadsheets"
        category="org.weberlayout.ui.category" icon="platform:/plugin/org.weberlayout.ui/icons/chart.svg"
        class="org.weberlayout.ui.exchange.ImportWizard">
      <description>Make a .layout file of tables of objects and flows, from CSV, TSV or XLSX.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.weberlayout.ui.category" name="Weber Layout"/>
    <wizard id="org.weberlayout.ui.exchange.export" name="Workbook, Report, Drawing or Model"
        category="org.weberlayout.ui.category" icon="platform:/plugin/org.weberlayout.ui/icons/layout.svg"
        class="org.weberlayout.ui.exchange.ExportWizard">
      <description>Save a layout for Excel, a browser, CAD or another solver.</description>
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
    <menuContribution locationURI="menu:org.weberlayout.ui.menu?after=additions">
      <command commandId="org.eclipse.ui.file.import" label="Import Spreadsheets..." mnemonic="I">
        <parameter name="importWizardId" value="org.weberlayout.ui.exchange.import"/>
      </command>
      <command commandId="org.eclipse.ui.file.export" label="Export..." mnemonic="E">
        <parameter name="exportWizardId" value="org.weberlayout.ui.exchange.export"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.weberlayout.ui.editor.context?after=layout">
      <command commandId="org.eclipse.ui.file.export" label="Export...">
        <parameter name="exportWizardId" value="org.weberlayout.ui.exchange.export"/>
      </command>
    </menuContribution>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.weberlayout.sirius" name="Weber Layout" class="org.weberlayout.sirius.Activator"/>
  </extension>
  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.weberlayout.sirius.session.SessionSetup"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="http://weberlayout.org/plan" location="model/plan.ecore"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory
        uri="http://weberlayout.org/plan"
        class="org.weberlayout.sirius.model.PlanItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
          org.eclipse.emf.edit.provider.IStructuredItemContentProvider
          org.eclipse.emf.edit.provider.ITreeItemContentProvider
          org.eclipse.emf.edit.provider.IItemLabelProvider
          org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory
        adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"
        class="org.weberlayout.sirius.commands.EditorAdapters">
      <adapter type="org.weberlayout.ui.model.OpenLayout"/>
      <adapter type="org.weberlayout.ui.notice.NoticeBar"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.weberlayout.sirius.perspective" name="Weber Layout Diagram" icon="icons/plan.png"
        class="org.weberlayout.sirius.editor.DiagramPerspective">
      <description>Edit a .layout file as a diagram, beside its properties.</description>
    </perspective>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.weberlayout.sirius.diagramActive">
      <and>
        <with variable="activePart">
          <instanceof value="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"/>
          <adapt type="org.weberlayout.ui.model.OpenLayout"/>
        </with>
        <!-- A handler that asks about the selection ranks above the editor's own. -->
        <with variable="selection"><instanceof value="java.lang.Object"/></with>
      </and>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.weberlayout.sirius.openDiagram" name="Open Diagram" categoryId="org.weberlayout.ui.category"
        description="Edit the layout as a Sirius diagram"/>
    <command id="org.weberlayout.sirius.openWeights" name="Open Weights Table" categoryId="org.weberlayout.ui.category"
        description="Edit the layout's from-to chart as a Sirius table"/>
    <command id="org.weberlayout.sirius.openText" name="Open Text" categoryId="org.weberlayout.ui.category"
        description="Open the .layout file behind the diagram"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.weberlayout.sirius.openDiagram" icon="icons/plan.png"/>
    <image commandId="org.weberlayout.sirius.openWeights" icon="icons/weights.png"/>
    <image commandId="org.weberlayout.sirius.openText" icon="platform:/plugin/org.weberlayout.ui/icons/layout.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.weberlayout.sirius.openDiagram" class="org.weberlayout.sirius.commands.OpenHandler"/>
    <handler commandId="org.weberlayout.sirius.openWeights" class="org.weberlayout.sirius.commands.OpenHandler"/>
    <handler commandId="org.weberlayout.sirius.openText" class="org.weberlayout.sirius.commands.OpenHandler">
      <activeWhen><reference definitionId="org.weberlayout.sirius.diagramActive"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.cut" class="org.weberlayout.sirius.commands.UnavailableHandler">
      <activeWhen><reference definitionId="org.weberlayout.sirius.diagramActive"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.weberlayout.sirius.commands.UnavailableHandler">
      <activeWhen><reference definitionId="org.weberlayout.sirius.diagramActive"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.weberlayout.sirius.commands.UnavailableHandler">
      <activeWhen><reference definitionId="org.weberlayout.sirius.diagramActive"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.sirius.diagram.ui.resetOrigin" class="org.weberlayout.sirius.commands.UnavailableHandler">
      <activeWhen><reference definitionId="org.weberlayout.sirius.diagramActive"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.sirius.diagram.ui.command.synchronizedDiagram" class="org.weberlayout.sirius.commands.UnavailableHandler">
      <activeWhen><reference definitionId="org.weberlayout.sirius.diagramActive"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.weberlayout.ui.menu?before=source">
      <separator name="org.weberlayout.sirius" visible="true"/>
      <command commandId="org.weberlayout.sirius.openDiagram" mnemonic="D"/>
      <command commandId="org.weberlayout.sirius.openWeights" mnemonic="b"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.weberlayout.ui.editor.context?after=layout">
      <command commandId="org.weberlayout.sirius.openDiagram"/>
      <command commandId="org.weberlayout.sirius.openWeights"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=group.open">
      <command commandId="org.weberlayout.sirius.openDiagram">
        <visibleWhen><reference definitionId="org.weberlayout.ui.fileSelected"/></visibleWhen>
      </command>
      <command commandId="org.weberlayout.sirius.openWeights">
        <visibleWhen><reference definitionId="org.weberlayout.ui.fileSelected"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.weberlayout.ui.solve">
        <visibleWhen><reference definitionId="org.weberlayout.sirius.diagramActive"/></visibleWhen>
      </command>
      <command commandId="org.weberlayout.ui.clearSolution">
        <visibleWhen><reference definitionId="org.weberlayout.sirius.diagramActive"/></visibleWhen>
      </command>
      <command commandId="org.weberlayout.sirius.openText">
        <visibleWhen><reference definitionId="org.weberlayout.sirius.diagramActive"/></visibleWhen>
      </command>
      <command commandId="org.weberlayout.sirius.openWeights">
        <visibleWhen><reference definitionId="org.weberlayout.sirius.diagramActive"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>

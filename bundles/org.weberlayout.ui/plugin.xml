<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Each <listener class="…"/> is an org.weberlayout.ui.solve.SolveListener. For our own bundles. -->
  <extension-point id="solveListeners" name="Solve Listeners"/>

  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.weberlayout.ui.layout" name="Layout" base-type="org.eclipse.core.runtime.text"
        file-extensions="layout" default-charset="UTF-8" priority="high"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.weberlayout.ui.editor" name="Layout Editor" icon="icons/layout.svg" default="true"
        extensions="layout" class="org.weberlayout.ui.editor.LayoutEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.weberlayout.ui.layout"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.weberlayout.ui.layout" class="org.weberlayout.ui.assist.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.weberlayout.ui.layout" class="org.weberlayout.ui.assist.Completer"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.weberlayout.ui.hover" contentType="org.weberlayout.ui.layout" class="org.weberlayout.ui.assist.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.weberlayout.ui.layout" class="org.weberlayout.ui.assist.Folds"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.weberlayout.ui.layout" class="org.weberlayout.ui.assist.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.weberlayout.ui.layout" class="org.weberlayout.ui.assist.OutsideProblems"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.weberlayout.ui.layout" class="org.weberlayout.ui.assist.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.weberlayout.ui.layout" class="org.weberlayout.ui.assist.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.weberlayout.ui.declarations" name="Layout Declaration"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.weberlayout.ui.assist.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.weberlayout.ui.references" class="org.weberlayout.ui.references.ReferencesPage"
        searchResultClass="org.weberlayout.ui.references.References"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.weberlayout.ui.colours" label="Weber Layout"/>
    <colorDefinition id="org.weberlayout.ui.colour.keyword" categoryId="org.weberlayout.ui.colours" label="Keyword" value="118,38,140"/>
    <colorDefinition id="org.weberlayout.ui.colour.declaration" categoryId="org.weberlayout.ui.colours" label="Declared name" value="20,75,150"/>
    <colorDefinition id="org.weberlayout.ui.colour.annotation" categoryId="org.weberlayout.ui.colours" label="Annotation" value="160,95,0"/>
    <colorDefinition id="org.weberlayout.ui.colour.number" categoryId="org.weberlayout.ui.colours" label="Number" value="0,115,105"/>
    <colorDefinition id="org.weberlayout.ui.colour.string" categoryId="org.weberlayout.ui.colours" label="Quoted text" value="40,70,120"/>
    <colorDefinition id="org.weberlayout.ui.colour.comment" categoryId="org.weberlayout.ui.colours" label="Comment" value="95,115,95"/>
    <colorDefinition id="org.weberlayout.ui.colour.hover" categoryId="org.weberlayout.ui.colours" label="Hover background" value="234,241,250"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Markers are not kept between sessions: every file is checked again at the start. -->
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Layout Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
    <attribute name="code"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.weberlayout.ui.problem" class="org.weberlayout.ui.assist.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.weberlayout.ui.start.Startup"/>
  </extension>

  <!-- Commands, keys and menus -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.weberlayout.ui.fileSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="layout"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.weberlayout.ui.editorActive">
      <with variable="activeEditorId">
        <equals value="org.weberlayout.ui.editor"/>
      </with>
    </definition>
    <definition id="org.weberlayout.ui.inUse">
      <or>
        <with variable="activeEditor">
          <adapt type="org.weberlayout.ui.model.OpenLayout"/>
        </with>
        <with variable="activeWorkbenchWindow.activePerspective">
          <equals value="org.weberlayout.ui.perspective"/>
        </with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.weberlayout.ui.category" name="Weber Layout"/>
    <command id="org.weberlayout.ui.solve" categoryId="org.weberlayout.ui.category" name="Solve"
        description="Find the best placement and write it into the text"
        defaultHandler="org.weberlayout.ui.commands.SolveHandler"/>
    <command id="org.weberlayout.ui.solveWith" categoryId="org.weberlayout.ui.category" name="Solve With…"
        description="Choose the method and the limits, then solve"
        defaultHandler="org.weberlayout.ui.commands.SolveWithHandler"/>
    <command id="org.weberlayout.ui.stop" categoryId="org.weberlayout.ui.category" name="Stop Solving"
        description="Stop, and keep the best placement so far"
        defaultHandler="org.weberlayout.ui.commands.StopHandler"/>
    <command id="org.weberlayout.ui.clearSolution" categoryId="org.weberlayout.ui.category" name="Clear Solution"
        description="Remove the solution and the place of every object that is not pinned"
        defaultHandler="org.weberlayout.ui.commands.ClearHandler"/>
    <command id="org.weberlayout.ui.findMoves" categoryId="org.weberlayout.ui.category" name="Find Moves That Pay"
        description="Plot what 1, 2, 3 … moves would save"
        defaultHandler="org.weberlayout.ui.commands.AnalysisHandler:MOVES"/>
    <command id="org.weberlayout.ui.findAlternatives" categoryId="org.weberlayout.ui.category" name="Find Alternatives"
        description="List other good layouts"
        defaultHandler="org.weberlayout.ui.commands.AnalysisHandler:ALTERNATIVES"/>
    <command id="org.weberlayout.ui.explain" categoryId="org.weberlayout.ui.category" name="Explain"
        description="Show what each pin, limit and rule costs, or which of them conflict"
        defaultHandler="org.weberlayout.ui.commands.AnalysisHandler:EXPLANATION"/>
    <command id="org.weberlayout.ui.format" categoryId="org.weberlayout.ui.category" name="Format"/>
    <command id="org.weberlayout.ui.toggleComment" categoryId="org.weberlayout.ui.category" name="Toggle Comment"/>
    <command id="org.weberlayout.ui.rename" categoryId="org.weberlayout.ui.category" name="Rename…"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.weberlayout.ui.solve" icon="icons/solve.svg"/>
    <image commandId="org.weberlayout.ui.solveWith" icon="icons/solve-with.svg"/>
    <image commandId="org.weberlayout.ui.stop" icon="icons/stop.svg"/>
    <image commandId="org.weberlayout.ui.clearSolution" icon="icons/clear.svg"/>
    <image commandId="org.weberlayout.ui.findMoves" icon="icons/moves.svg"/>
    <image commandId="org.weberlayout.ui.findAlternatives" icon="icons/alternatives.svg"/>
    <image commandId="org.weberlayout.ui.explain" icon="icons/explain.svg"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.weberlayout.ui.editing" name="Editing a Layout" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <context id="org.weberlayout.ui.solving" name="Working on a Layout" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F9" commandId="org.weberlayout.ui.solve" contextId="org.weberlayout.ui.solving" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F9" commandId="org.weberlayout.ui.solveWith" contextId="org.weberlayout.ui.solving" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F9" commandId="org.weberlayout.ui.stop" contextId="org.weberlayout.ui.solving" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.weberlayout.ui.format" contextId="org.weberlayout.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.weberlayout.ui.toggleComment" contextId="org.weberlayout.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+C" commandId="org.weberlayout.ui.toggleComment" contextId="org.weberlayout.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.weberlayout.ui.rename" contextId="org.weberlayout.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.weberlayout.ui.menu" label="Layout" mnemonic="L">
        <command commandId="org.weberlayout.ui.solve" mnemonic="S"/>
        <command commandId="org.weberlayout.ui.solveWith" mnemonic="W"/>
        <command commandId="org.weberlayout.ui.stop" mnemonic="t"/>
        <command commandId="org.weberlayout.ui.clearSolution" mnemonic="C"/>
        <separator name="replanning" visible="true"/>
        <command commandId="org.weberlayout.ui.findMoves" mnemonic="M"/>
        <command commandId="org.weberlayout.ui.findAlternatives" mnemonic="A"/>
        <command commandId="org.weberlayout.ui.explain" mnemonic="x"/>
        <separator name="source" visible="true"/>
        <command commandId="org.weberlayout.ui.rename" mnemonic="R"/>
        <command commandId="org.weberlayout.ui.toggleComment" mnemonic="g"/>
        <command commandId="org.weberlayout.ui.format" mnemonic="F"/>
        <separator name="additions" visible="true"/>
        <visibleWhen>
          <reference definitionId="org.weberlayout.ui.inUse"/>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.weberlayout.ui.toolbar" label="Weber Layout">
        <command commandId="org.weberlayout.ui.solve" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.weberlayout.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.weberlayout.ui.solveWith">
          <visibleWhen><reference definitionId="org.weberlayout.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.weberlayout.ui.stop">
          <visibleWhen><reference definitionId="org.weberlayout.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.weberlayout.ui.clearSolution">
          <visibleWhen><reference definitionId="org.weberlayout.ui.inUse"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.weberlayout.ui.editor.context?after=layout">
      <command commandId="org.weberlayout.ui.solve"/>
      <command commandId="org.weberlayout.ui.solveWith"/>
      <command commandId="org.weberlayout.ui.clearSolution"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.weberlayout.ui.editor.context?after=source">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Declaration"/>
      <command commandId="org.eclipse.ui.genericeditor.findReferences"/>
      <command commandId="org.weberlayout.ui.rename"/>
      <command commandId="org.weberlayout.ui.toggleComment"/>
      <command commandId="org.weberlayout.ui.format"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?before=group.edit">
      <separator name="org.weberlayout.ui.solving" visible="true"/>
      <command commandId="org.weberlayout.ui.solve">
        <visibleWhen><reference definitionId="org.weberlayout.ui.fileSelected"/></visibleWhen>
      </command>
      <command commandId="org.weberlayout.ui.solveWith">
        <visibleWhen><reference definitionId="org.weberlayout.ui.fileSelected"/></visibleWhen>
      </command>
      <command commandId="org.weberlayout.ui.clearSolution">
        <visibleWhen><reference definitionId="org.weberlayout.ui.fileSelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Launch configurations -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.weberlayout.ui.launch" name="Layout Solve" modes="run"
        delegate="org.weberlayout.ui.launch.SolveLaunch"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.weberlayout.ui.launch.image" configTypeID="org.weberlayout.ui.launch" icon="icons/layout.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.weberlayout.ui.launch.tabs" type="org.weberlayout.ui.launch"
        class="org.weberlayout.ui.launch.SolveTabs" description="Choose how to solve. Solve (F9) then uses these settings for this file."/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.weberlayout.ui.launch.shortcut" label="Layout Solve" icon="icons/layout.svg" modes="run"
        class="org.weberlayout.ui.launch.SolveShortcut">
      <configurationType id="org.weberlayout.ui.launch"/>
      <contextualLaunch>
        <enablement>
          <reference definitionId="org.weberlayout.ui.fileSelected"/>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <!-- Puts Run As in a file's menu. The platform only asks whether there is such an adapter. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <!-- Getting started -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.weberlayout.ui.perspective" name="Weber Layout" icon="icons/layout.svg"
        class="org.weberlayout.ui.start.LayoutPerspective">
      <description>Write, check and solve .layout files, and see their plans.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.weberlayout.ui.category" name="Weber Layout"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.weberlayout.ui.category" name="Weber Layout"/>
    <wizard id="org.weberlayout.ui.newLayout" name="Layout" category="org.weberlayout.ui.category"
        icon="icons/layout.svg" class="org.weberlayout.ui.start.NewLayoutWizard">
      <description>Create a .layout file with a small problem to start from.</description>
    </wizard>
    <wizard id="org.weberlayout.ui.newExamples" name="Layout Examples" category="org.weberlayout.ui.category"
        icon="icons/layout.svg" class="org.weberlayout.ui.start.ExamplesWizard" project="true"
        finalPerspective="org.weberlayout.ui.perspective">
      <description>Create a project with example shops.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Weber Layout" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Weber Layout"/>
      <property name="aboutText" value="Weber Layout&#10;&#10;Places machines along lines or on a floor, and depots on a plane, so that flows travel least.&#10;&#10;Built on the Eclipse platform, Xtext and ojAlgo."/>
      <property name="aboutImage" value="icons/product.svg"/>
      <property name="windowImages" value="icons/layout.svg,icons/product.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="jitworkbench.workbench.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="JIT Workbench" application="jitworkbench.workbench.application">
      <property name="appName" value="JIT Workbench"/>
      <property name="aboutImage" value="icons/about.svg"/>
      <property name="aboutText" value="JIT Workbench 0.1.0&#10;&#10;Proves whether a production line can run for ever without a stock-out, and says what to make next. It builds on Henninger's dissertation of 2009.&#10;&#10;It includes software of the Eclipse Foundation, the Apache Software Foundation and others. THIRD-PARTY-NOTICES.txt, in each archive, lists it with its licences."/>
      <property name="windowImages" value="icons/jit.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/layout.css"/>
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="jitworkbench.workbench.welcome" name="Welcome" category="jitworkbench" icon="icons/welcome.svg" class="jitworkbench.workbench.WelcomeView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="jitworkbench.analysis.ui.perspective">
      <view id="jitworkbench.workbench.welcome" relationship="stack" relative="org.eclipse.ui.navigator.ProjectExplorer"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="jitworkbench.workbench.openFile" name="Open File" categoryId="org.eclipse.ui.category.file" defaultHandler="jitworkbench.workbench.OpenFileHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=start">
      <menu id="file" label="File" mnemonic="F">
        <menu id="new" label="New" mnemonic="N">
          <command commandId="org.eclipse.ui.newWizard" mnemonic="L"><parameter name="newWizardId" value="jitworkbench.dsl.ui.newLine"/></command>
          <command commandId="org.eclipse.ui.newWizard" mnemonic="P"><parameter name="newWizardId" value="jitworkbench.dsl.ui.newProject"/></command>
        </menu>
        <command commandId="jitworkbench.workbench.openFile" label="Open File..." mnemonic="O"/>
        <separator name="import.ext" visible="true"/>
        <command commandId="org.eclipse.ui.file.import" mnemonic="I"><parameter name="importWizardId" value="jitworkbench.analysis.ui.importTables"/></command>
        <separator name="close.ext" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.closeAll" label="Close All" mnemonic="l"/>
        <separator name="save.ext" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As..." mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.saveAll" mnemonic="e"/>
        <command commandId="org.eclipse.ui.file.revert" label="Revert" mnemonic="t"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
        <separator name="find.ext" visible="true"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Find/Replace..." mnemonic="F"/>
        <separator name="source" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete" mnemonic="o"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" mnemonic="Q"/>
        <command commandId="jitworkbench.dsl.ui.rename" label="Rename..." mnemonic="n"/>
        <command commandId="jitworkbench.dsl.ui.toggleComment" mnemonic="g"/>
        <command commandId="jitworkbench.dsl.ui.format" mnemonic="m"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="navigate" label="Navigate" mnemonic="N">
        <command commandId="jitworkbench.dsl.ui.definition" mnemonic="D"/>
        <command commandId="jitworkbench.dsl.ui.references" mnemonic="R"/>
        <command commandId="jitworkbench.dsl.ui.quickOutline" mnemonic="O"/>
        <command commandId="org.eclipse.ui.edit.text.goto.line" label="Go to Line..." mnemonic="L"/>
        <separator name="problems" visible="true"/>
        <command commandId="org.eclipse.ui.navigate.next" label="Next Problem" mnemonic="x"/>
        <command commandId="org.eclipse.ui.navigate.previous" label="Previous Problem" mnemonic="v"/>
        <separator name="history" visible="true"/>
        <command commandId="org.eclipse.ui.navigate.backwardHistory" label="Back" mnemonic="B"/>
        <command commandId="org.eclipse.ui.navigate.forwardHistory" label="Forward" mnemonic="F"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=end">
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Stability" mnemonic="S">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="jitworkbench.analysis.ui.stability"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Regions" mnemonic="R">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="jitworkbench.analysis.ui.regions"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Sequence" mnemonic="q">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="jitworkbench.analysis.ui.sequence"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Sweep" mnemonic="w">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="jitworkbench.analysis.ui.sweep"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Next" mnemonic="N">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="jitworkbench.analysis.ui.next"/>
        </command>
        <separator name="files" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Outline" mnemonic="O">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="b">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProblemView"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Progress" mnemonic="g">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProgressView"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Project Explorer" mnemonic="E">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.navigator.ProjectExplorer"/>
        </command>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout..." mnemonic="R"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences..." mnemonic="P"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.eclipse.ui.views.showView" label="Welcome" mnemonic="W">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="jitworkbench.workbench.welcome"/>
        </command>
        <command commandId="org.eclipse.ui.window.showKeyAssist" label="Keys" mnemonic="K"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About JIT Workbench" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?before=additions">
      <toolbar id="jitworkbench.workbench.file">
        <command commandId="org.eclipse.ui.newWizard" tooltip="New Line">
          <parameter name="newWizardId" value="jitworkbench.dsl.ui.newLine"/>
        </command>
        <command commandId="jitworkbench.workbench.openFile" tooltip="Open File" icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/fldr_obj.svg"/>
        <command commandId="org.eclipse.ui.file.save"/>
      </toolbar>
    </menuContribution>
  </extension>

  <!-- An activity that is never enabled hides what the platform offers to programmers. A pattern is plug-in/id. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="jitworkbench.workbench.hidden" name="Programmers' tools">
      <enabledWhen><with variable="activeWorkbenchWindow"><instanceof value="java.lang.Void"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="jitworkbench.workbench.hidden" pattern="org\.eclipse\.(team|compare|ltk)[^/]*/.*"/>
    <activityPatternBinding activityId="jitworkbench.workbench.hidden" pattern="org\.eclipse\.ui[^/]*/.*(WorkingSet|Bookmark|Task|AllMarkers|Minimap|NewPropertySheet|introview|importer|openLocalFile|UntitledTextFile).*"/>
    <activityPatternBinding activityId="jitworkbench.workbench.hidden" pattern="org\.eclipse\.ui[^/]*/.*\.wizards\.(import|export|new\.project|new\.file).*"/>
    <activityPatternBinding activityId="jitworkbench.workbench.hidden" pattern="org\.eclipse\.ui[^/]*/.*\.preferencePages\.(Globalization|Perspectives|FileEditors|LargeFileAssociations|Decorators|BuildOrder|LinkedResources|ContentTypes|QuickDiff|Spelling|LinkedModePreferencePage|HyperlinkDetectorsPreferencePage)"/>
    <activityPatternBinding activityId="jitworkbench.workbench.hidden" pattern="org\.eclipse\.ui[^/]*/.*\.propertypages\.(project|resource)\..*"/>
    <activityPatternBinding activityId="jitworkbench.workbench.hidden" pattern="org\.eclipse\.ui\.editors/.*(actionSet|delimiter|LineDelimiters|goto(Next|Previous)Annotation|goto(Next|Last)EditPosition).*"/>
    <activityPatternBinding activityId="jitworkbench.workbench.hidden" pattern="org\.eclipse\.ui\.ide/.*(actionSet|showKeyAssistHandler).*"/>
    <activityPatternBinding activityId="jitworkbench.workbench.hidden" pattern="org\.eclipse\.ui\.genericeditor/.*source\.menu"/>
    <activityPatternBinding activityId="jitworkbench.workbench.hidden" pattern="org\.eclipse\.ui\.navigator\.resources/.*\.(Goto|GoInto|Porting|WorkManagement|FoldersAsProjects)Action.*"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <category id="jitworkbench" name="JIT"/>
    <wizard id="jitworkbench.analysis.ui.importTables" name="Import Tables" category="jitworkbench" icon="platform:/plugin/jitworkbench.dsl.ui/icons/line.svg" class="jitworkbench.analysis.ui.internal.importing.ImportWizard">
      <description>Create a .jit file from CSV, TSV or XLSX tables of products, demand, stock and setups.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="jitworkbench.analysis.ui.perspective" name="JIT" icon="platform:/plugin/jitworkbench.dsl.ui/icons/line.svg" class="jitworkbench.analysis.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="jitworkbench" name="JIT"/>
    <view id="jitworkbench.analysis.ui.stability" name="Stability" category="jitworkbench" icon="icons/stability.svg" class="jitworkbench.analysis.ui.internal.stability.StabilityView"/>
    <view id="jitworkbench.analysis.ui.regions" name="Regions" category="jitworkbench" icon="icons/regions.svg" class="jitworkbench.analysis.ui.internal.regions.RegionsView"/>
    <view id="jitworkbench.analysis.ui.sequence" name="Sequence" category="jitworkbench" icon="icons/sequence.svg" class="jitworkbench.analysis.ui.internal.sequence.SequenceView"/>
    <view id="jitworkbench.analysis.ui.sweep" name="Sweep" category="jitworkbench" icon="icons/sweep.svg" class="jitworkbench.analysis.ui.internal.sequence.SweepView"/>
    <view id="jitworkbench.analysis.ui.next" name="Next" category="jitworkbench" icon="icons/next.svg" class="jitworkbench.analysis.ui.internal.sequence.NextView"/>
    <view id="jitworkbench.analysis.ui.size" name="Size" category="jitworkbench" icon="icons/size.svg" class="jitworkbench.analysis.ui.internal.design.SizeView"/>
    <view id="jitworkbench.analysis.ui.stress" name="Stress" category="jitworkbench" icon="icons/stress.svg" class="jitworkbench.analysis.ui.internal.design.StressView"/>
    <view id="jitworkbench.analysis.ui.headroom" name="Headroom" category="jitworkbench" icon="icons/headroom.svg" class="jitworkbench.analysis.ui.internal.design.HeadroomView"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="jitworkbench.analysis.ui.internal.commands.SaveCheck"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="jitworkbench.analysis.ui.options" name="JIT" class="jitworkbench.analysis.ui.internal.commands.OptionsPage"/>
  </extension>

  <!-- The words always say what these colours say. Those of the dark theme are in css/dark.css. -->
  <extension point="org.eclipse.ui.themes">
    <colorDefinition id="jitworkbench.answer" categoryId="jitworkbench.colours" label="Answer" value="COLOR_LIST_FOREGROUND"/>
    <colorDefinition id="jitworkbench.good" categoryId="jitworkbench.colours" label="Answer: safe" value="0,115,85"/>
    <colorDefinition id="jitworkbench.caution" categoryId="jitworkbench.colours" label="Answer: barely safe" value="95,60,0"/>
    <colorDefinition id="jitworkbench.cautionGround" categoryId="jitworkbench.colours" label="Answer: barely safe, background" value="255,214,110"/>
    <colorDefinition id="jitworkbench.undecided" categoryId="jitworkbench.colours" label="Answer: undecided" value="135,95,0"/>
    <colorDefinition id="jitworkbench.finding" categoryId="jitworkbench.colours" label="Answer: a finding" value="185,60,0"/>
    <colorDefinition id="jitworkbench.outdated" categoryId="jitworkbench.colours" label="Answer: out of date" value="112,112,112"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="jitworkbench.analysis.ui.isLine">
      <adapt type="org.eclipse.core.resources.IFile">
        <test property="org.eclipse.core.resources.contentTypeId" value="jitworkbench.dsl.ui.line" args="useFilenameOnly"/>
      </adapt>
    </definition>
    <definition id="jitworkbench.analysis.ui.lineSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate><instanceof value="org.eclipse.core.resources.IFile"/><reference definitionId="jitworkbench.analysis.ui.isLine"/></iterate>
      </with>
    </definition>
    <definition id="jitworkbench.analysis.ui.lineAtHand">
      <or>
        <with variable="activeEditorInput"><reference definitionId="jitworkbench.analysis.ui.isLine"/></with>
        <reference definitionId="jitworkbench.analysis.ui.lineSelected"/>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="jitworkbench.analysis.ui.analyze" categoryId="jitworkbench" name="Analyze" description="Prove whether the line can run for ever, and say what to make next"/>
    <command id="jitworkbench.analysis.ui.stability" categoryId="jitworkbench" name="Stability" description="Prove the verdicts, and work out the region of each arc"/>
    <command id="jitworkbench.analysis.ui.sequence" categoryId="jitworkbench" name="Sequence" description="Run the sequencing rule"/>
    <command id="jitworkbench.analysis.ui.plan" categoryId="jitworkbench" name="Plan" description="Find the endless sequence that keeps the lowest buffer highest"/>
    <command id="jitworkbench.analysis.ui.sweep" categoryId="jitworkbench" name="Sweep" description="Show the rule's figures as one weight goes from 0 to 1"/>
    <command id="jitworkbench.analysis.ui.next" categoryId="jitworkbench" name="Next" description="Say what to make next from the measured stock"/>
    <command id="jitworkbench.analysis.ui.report" categoryId="jitworkbench" name="Report" description="Write one HTML page on the line">
      <commandParameter id="jitworkbench.analysis.ui.report.file" name="File"/>
    </command>
    <command id="jitworkbench.analysis.ui.update" categoryId="jitworkbench" name="Update from Tables" description="Change just the numbers that CSV or XLSX tables hold"/>
    <command id="jitworkbench.analysis.ui.size" categoryId="jitworkbench" name="Size" description="Propose thresholds and buffers that are proved safe on little stock"/>
    <command id="jitworkbench.analysis.ui.stress" categoryId="jitworkbench" name="Stress" description="Measure the risk of a stock-out when usage, setups and the machine vary"/>
    <command id="jitworkbench.analysis.ui.headroom" categoryId="jitworkbench" name="Headroom" description="Find by how much usage or setups could rise"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="jitworkbench.analysis.ui.analyze" icon="icons/analyze.svg"/>
    <image commandId="jitworkbench.analysis.ui.stability" icon="icons/stability.svg"/>
    <image commandId="jitworkbench.analysis.ui.sequence" icon="icons/sequence.svg"/>
    <image commandId="jitworkbench.analysis.ui.plan" icon="icons/plan.svg"/>
    <image commandId="jitworkbench.analysis.ui.sweep" icon="icons/sweep.svg"/>
    <image commandId="jitworkbench.analysis.ui.next" icon="icons/next.svg"/>
    <image commandId="jitworkbench.analysis.ui.report" icon="icons/report.svg"/>
    <image commandId="jitworkbench.analysis.ui.size" icon="icons/size.svg"/>
    <image commandId="jitworkbench.analysis.ui.stress" icon="icons/stress.svg"/>
    <image commandId="jitworkbench.analysis.ui.headroom" icon="icons/headroom.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="jitworkbench.analysis.ui.analyze" class="jitworkbench.analysis.ui.internal.commands.AnalysisHandler"><activeWhen><reference definitionId="jitworkbench.analysis.ui.lineAtHand"/></activeWhen></handler>
    <handler commandId="jitworkbench.analysis.ui.stability" class="jitworkbench.analysis.ui.internal.commands.AnalysisHandler"><activeWhen><reference definitionId="jitworkbench.analysis.ui.lineAtHand"/></activeWhen></handler>
    <handler commandId="jitworkbench.analysis.ui.sequence" class="jitworkbench.analysis.ui.internal.commands.AnalysisHandler"><activeWhen><reference definitionId="jitworkbench.analysis.ui.lineAtHand"/></activeWhen></handler>
    <handler commandId="jitworkbench.analysis.ui.plan" class="jitworkbench.analysis.ui.internal.commands.AnalysisHandler"><activeWhen><reference definitionId="jitworkbench.analysis.ui.lineAtHand"/></activeWhen></handler>
    <handler commandId="jitworkbench.analysis.ui.sweep" class="jitworkbench.analysis.ui.internal.commands.AnalysisHandler"><activeWhen><reference definitionId="jitworkbench.analysis.ui.lineAtHand"/></activeWhen></handler>
    <handler commandId="jitworkbench.analysis.ui.next" class="jitworkbench.analysis.ui.internal.commands.AnalysisHandler"><activeWhen><reference definitionId="jitworkbench.analysis.ui.lineAtHand"/></activeWhen></handler>
    <handler commandId="jitworkbench.analysis.ui.report" class="jitworkbench.analysis.ui.internal.commands.ReportHandler"><activeWhen><reference definitionId="jitworkbench.analysis.ui.lineAtHand"/></activeWhen></handler>
    <handler commandId="jitworkbench.analysis.ui.update" class="jitworkbench.analysis.ui.internal.commands.UpdateHandler"><activeWhen><reference definitionId="jitworkbench.analysis.ui.lineAtHand"/></activeWhen></handler>
    <handler commandId="jitworkbench.analysis.ui.size" class="jitworkbench.analysis.ui.internal.commands.AnalysisHandler"><activeWhen><reference definitionId="jitworkbench.analysis.ui.lineAtHand"/></activeWhen></handler>
    <handler commandId="jitworkbench.analysis.ui.stress" class="jitworkbench.analysis.ui.internal.commands.AnalysisHandler"><activeWhen><reference definitionId="jitworkbench.analysis.ui.lineAtHand"/></activeWhen></handler>
    <handler commandId="jitworkbench.analysis.ui.headroom" class="jitworkbench.analysis.ui.internal.commands.AnalysisHandler"><activeWhen><reference definitionId="jitworkbench.analysis.ui.lineAtHand"/></activeWhen></handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+R" commandId="jitworkbench.analysis.ui.analyze" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="jitworkbench.menu" label="JIT" mnemonic="J">
        <command commandId="jitworkbench.analysis.ui.update" label="Update from Tables..." mnemonic="U"/>
        <separator name="analyses" visible="true"/>
        <command commandId="jitworkbench.analysis.ui.analyze" mnemonic="A"/>
        <command commandId="jitworkbench.analysis.ui.stability" mnemonic="S"/>
        <command commandId="jitworkbench.analysis.ui.sequence" mnemonic="q"/>
        <command commandId="jitworkbench.analysis.ui.plan" mnemonic="P"/>
        <command commandId="jitworkbench.analysis.ui.sweep" mnemonic="w"/>
        <command commandId="jitworkbench.analysis.ui.next" mnemonic="N"/>
        <separator name="design" visible="true"/>
        <command commandId="jitworkbench.analysis.ui.size" mnemonic="z"/>
        <command commandId="jitworkbench.analysis.ui.stress" mnemonic="t"/>
        <command commandId="jitworkbench.analysis.ui.headroom" mnemonic="H"/>
        <separator name="report" visible="true"/>
        <command commandId="jitworkbench.analysis.ui.report" label="Report..." mnemonic="R"/>
        <separator name="additions" visible="true"/>
        <separator name="editors" visible="true"/>
        <separator name="options" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Options..." mnemonic="O">
          <parameter name="preferencePageId" value="jitworkbench.analysis.ui.options"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="jitworkbench.toolbar">
        <command commandId="jitworkbench.analysis.ui.analyze" mode="FORCE_TEXT" tooltip="Prove whether the line can run for ever, and say what to make next"/>
        <command commandId="jitworkbench.analysis.ui.stability" mode="FORCE_TEXT" tooltip="Prove the verdicts, and work out the region of each arc"/>
        <command commandId="jitworkbench.analysis.ui.sequence" mode="FORCE_TEXT" tooltip="Run the sequencing rule"/>
        <command commandId="jitworkbench.analysis.ui.plan" mode="FORCE_TEXT" tooltip="Find the endless sequence that keeps the lowest buffer highest"/>
        <command commandId="jitworkbench.analysis.ui.sweep" mode="FORCE_TEXT" tooltip="Show the rule's figures as one weight goes from 0 to 1"/>
        <command commandId="jitworkbench.analysis.ui.next" mode="FORCE_TEXT" tooltip="Say what to make next from the measured stock"/>
        <separator name="design" visible="true"/>
        <command commandId="jitworkbench.analysis.ui.size" mode="FORCE_TEXT" tooltip="Propose thresholds and buffers that are proved safe on little stock"/>
        <command commandId="jitworkbench.analysis.ui.stress" mode="FORCE_TEXT" tooltip="Measure the risk of a stock-out when usage, setups and the machine vary"/>
        <command commandId="jitworkbench.analysis.ui.headroom" mode="FORCE_TEXT" tooltip="Find by how much usage or setups could rise"/>
        <separator name="report" visible="true"/>
        <command commandId="jitworkbench.analysis.ui.report" mode="FORCE_TEXT" tooltip="Write one HTML page on the line"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#JitEditorContext?after=analyses">
      <command commandId="jitworkbench.analysis.ui.analyze" mnemonic="A"/>
      <menu label="More Analyses" mnemonic="M"><dynamic id="jitworkbench.analysis.ui.more" class="jitworkbench.analysis.ui.internal.commands.AnalysisMenu"/></menu>
    </menuContribution>
    <menuContribution locationURI="popup:#JitDiagramContext?after=analyses">
      <command commandId="jitworkbench.analysis.ui.analyze" mnemonic="A"/>
      <menu label="More Analyses" mnemonic="M"><dynamic id="jitworkbench.analysis.ui.more" class="jitworkbench.analysis.ui.internal.commands.AnalysisMenu"/></menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="jitworkbench.analysis.ui.analyze" mnemonic="A"><visibleWhen><reference definitionId="jitworkbench.analysis.ui.lineSelected"/></visibleWhen></command>
      <menu label="More Analyses" mnemonic="M"><visibleWhen><reference definitionId="jitworkbench.analysis.ui.lineSelected"/></visibleWhen><dynamic id="jitworkbench.analysis.ui.more" class="jitworkbench.analysis.ui.internal.commands.AnalysisMenu"/></menu>
    </menuContribution>
  </extension>
</plugin>

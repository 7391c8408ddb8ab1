<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="jitworkbench.diagram.editor.diagram" name="Diagram" category="jitworkbench" icon="icons/diagram.svg" class="jitworkbench.diagram.editor.internal.network.NetworkView"/>
    <view id="jitworkbench.diagram.editor.setups" name="Setups" category="jitworkbench" icon="icons/setups.svg" class="jitworkbench.diagram.editor.internal.setups.SetupsView"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IWorkbenchPart" class="jitworkbench.diagram.editor.internal.properties.Pages">
      <adapter type="org.eclipse.ui.views.properties.IPropertySheetPage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:window?before=layout">
      <separator name="diagrams" visible="true"/>
      <command commandId="org.eclipse.ui.views.showView" label="Diagram" mnemonic="D">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="jitworkbench.diagram.editor.diagram"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Setups" mnemonic="u">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="jitworkbench.diagram.editor.setups"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Properties" mnemonic="t">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="jitworkbench.diagram.editor.rename" name="Diagram layout" class="jitworkbench.diagram.editor.internal.files.LayoutRename">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.extension" value="jit"/>
        </with>
      </enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="jitworkbench.diagram.editor.move" name="Diagram layout" class="jitworkbench.diagram.editor.internal.files.LayoutMove">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.extension" value="jit"/>
        </with>
      </enablement>
    </moveParticipant>
  </extension>
</plugin>

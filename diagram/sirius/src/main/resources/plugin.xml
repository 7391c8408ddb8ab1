<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="jitworkbench.diagram.sirius" name="JIT Workbench" class="jitworkbench.diagram.sirius.internal.Component"/>
  </extension>
</plugin>

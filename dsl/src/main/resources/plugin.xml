<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- For Sirius, and all else that opens a .jit file through EMF. -->
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://jitworkbench/jit" class="jitworkbench.dsl.internal.xtext.model.ModelPackage" genModel="model/Jit.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="jit" class="jitworkbench.dsl.internal.resource.JitResourceFactory"/>
  </extension>
</plugin>

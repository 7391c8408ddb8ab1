<?xml version="1.0" encoding="UTF-8"?>
<feature id="jitworkbench.feature" label="JIT Workbench" version="0.1.0.qualifier" provider-name="JIT Workbench">
  <description>Edits .jit files, and proves whether the line in one can run for ever without a stock-out.</description>
  <plugin id="jitworkbench.core" version="0.0.0"/>
  <plugin id="jitworkbench.dsl" version="0.0.0"/>
  <plugin id="jitworkbench.diagram.layout" version="0.0.0"/>
  <plugin id="jitworkbench.tables" version="0.0.0"/>
  <plugin id="jitworkbench.report" version="0.0.0"/>
  <plugin id="jitworkbench.dsl.ui" version="0.0.0"/>
  <plugin id="jitworkbench.diagram.editor" version="0.0.0"/>
  <plugin id="jitworkbench.analysis.ui" version="0.0.0"/>
  <plugin id="jitworkbench.diagram.sirius" version="0.0.0"/>
</feature>

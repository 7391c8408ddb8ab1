<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="jitworkbench.feature"><category name="jit"/></feature>
  <category-def name="jit" label="JIT Workbench"/>
</site>

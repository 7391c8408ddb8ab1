<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>jitworkbench</groupId><artifactId>tycho-parent</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../../repository/parent/pom.xml</relativePath></parent>
  <artifactId>jitworkbench.diagram.editor</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>JIT Workbench diagram editor</name>
</project>

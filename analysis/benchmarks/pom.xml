<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>jitworkbench</groupId><artifactId>parent</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>jit-benchmarks</artifactId>
  <name>JIT Workbench benchmarks</name>

  <properties>
    <jmh.version>1.37</jmh.version>
    <left.out>**/*CpSat.java</left.out>
  </properties>

  <dependencies>
    <dependency><groupId>jitworkbench</groupId><artifactId>jitworkbench.dsl</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <excludes><exclude>${left.out}</exclude></excludes>
          <annotationProcessorPaths combine.children="append">
            <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase><goals><goal>build-classpath</goal></goals>
            <configuration><outputFile>${project.build.directory}/classpath</outputFile></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The comparison with OR-Tools, whose native libraries no other build has to fetch. -->
      <id>cpsat</id>
      <properties><left.out>nothing</left.out></properties>
      <dependencies>
        <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-java</artifactId><version>9.15.6755</version></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

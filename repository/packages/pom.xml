<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>jitworkbench</groupId><artifactId>parent</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>jitworkbench.packages</artifactId>
  <name>JIT Workbench packages</name>
  <description>The archives that users download, and the tests that unpack and start them.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <site.arch>x86_64</site.arch>
  </properties>

  <dependencies>
    <!-- The class path at run time is what jit.jar holds, and the notices are made of it. -->
    <dependency><groupId>jitworkbench</groupId><artifactId>jit-cli</artifactId><version>${project.version}</version></dependency>
    <dependency>
      <groupId>jitworkbench</groupId><artifactId>jitworkbench.product</artifactId><version>${project.version}</version><type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>test</scope></dependency>
    <!-- With these two, the installed feature starts in Eclipse's own IDE application. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.ide.application</artifactId><version>1.5.700</version><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.net</artifactId><version>1.5.700</version><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- p2 cannot install a new build over an old one. -->
        <artifactId>maven-clean-plugin</artifactId><version>3.2.0</version>
        <executions><execution><id>old-packages</id><phase>initialize</phase><goals><goal>clean</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId><version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase><goals><goal>run</goal></goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/archives.xml">
                  <property name="version" value="${project.version}"/>
                  <property name="libraries" refid="maven.runtime.classpath"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-p2-director-plugin</artifactId><version>${tycho.version}</version>
        <executions>
          <execution>
            <!-- For SiteIT: the feature, and what starts any Eclipse, into an empty folder. -->
            <phase>pre-integration-test</phase><goals><goal>director</goal></goals>
            <configuration>
              <repositories>jar:${project.baseUri}target/dist/jit-site-${project.version}.zip!/</repositories>
              <destination>${project.build.directory}/installed</destination>
              <profile>empty</profile>
              <installIUs>jitworkbench.feature.feature.group,org.eclipse.equinox.launcher,org.eclipse.equinox.event,org.apache.felix.scr,org.eclipse.ui.navigator.resources</installIUs>
              <p2os>linux</p2os><p2ws>gtk</p2ws><p2arch>${site.arch}</p2arch>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId><version>3.5.4</version>
        <executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>
        <configuration>
          <systemPropertyVariables>
            <jit.root>${maven.multiModuleProjectDirectory}</jit.root>
            <jit.version>${project.version}</jit.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>arm</id>
      <activation><os><arch>aarch64</arch></os></activation>
      <properties><site.arch>aarch64</site.arch></properties>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.weberlayout</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.weberlayout.sirius.integration.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>The diagram in a workbench with Sirius. Only the profile "sirius" builds it.</description>

  <properties>
    <first.thread></first.thread>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.weberlayout.platform.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.eclipse.sirius.runtime.ide.ui</id>
                <versionRange>[7.4.0,7.6.0)</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.eclipse.sirius.runtime.aql</id>
                <versionRange>[7.4.0,7.6.0)</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.eclipse.sirius.properties.feature</id>
                <versionRange>[7.4.0,7.6.0)</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <forkedProcessTimeoutInSeconds>1800</forkedProcessTimeoutInSeconds>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <application>org.eclipse.ui.ide.workbench</application>
          <argLine>-ea -Xmx2g -XX:TieredStopAtLevel=1 ${first.thread} "-Dweber.history=${project.build.directory}/runs.db"</argLine>
          <environmentVariables>
            <!-- So that Java can open files whose names are not ASCII. -->
            <LC_ALL>C.UTF-8</LC_ALL>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>macos</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <first.thread>-XstartOnFirstThread</first.thread>
      </properties>
    </profile>
  </profiles>
</project>

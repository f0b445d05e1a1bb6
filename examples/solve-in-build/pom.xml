<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.weberlayout</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.weberlayout.examples</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Solves each .layout file of a folder inside Equinox, into target/solved.</description>

  <properties>
    <layouts>${project.basedir}/..</layouts>
    <layouts.timeLimit>5</layouts.timeLimit>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <systemProperties>
            <layouts>${layouts}</layouts>
            <layouts.timeLimit>${layouts.timeLimit}</layouts.timeLimit>
          </systemProperties>
          <!-- So that Java can open files whose names are not ASCII. -->
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

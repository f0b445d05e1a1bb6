<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.weberlayout</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.weberlayout.cli.dist.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <description>Runs the unpacked zip as real processes.</description>

  <dependencies>
    <dependency>
      <groupId>org.weberlayout</groupId>
      <artifactId>org.weberlayout.cli.dist</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>

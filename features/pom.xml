<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.weberlayout</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.weberlayout.feature</module>
    <module>org.weberlayout.platform.feature</module>
    <module>org.weberlayout.ui.feature</module>
    <module>org.weberlayout.sirius.feature</module>
  </modules>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.weberlayout</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.weberlayout.core</module>
    <module>org.weberlayout.solver</module>
    <module>org.weberlayout.dsl</module>
    <module>org.weberlayout.exchange</module>
    <module>org.weberlayout.history</module>
    <module>org.weberlayout.cli</module>
    <module>org.weberlayout.dsl.ide</module>
    <module>org.weberlayout.drawing</module>
    <module>org.weberlayout.ui</module>
    <module>org.weberlayout.ui.plan</module>
    <module>org.weberlayout.ui.history</module>
    <module>org.weberlayout.ui.exchange</module>
    <module>org.weberlayout.sirius</module>
  </modules>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.weberlayout</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.weberlayout.core.tests</module>
    <module>org.weberlayout.exchange.tests</module>
    <module>org.weberlayout.drawing.tests</module>
    <module>org.weberlayout.solver.tests</module>
    <module>org.weberlayout.dsl.tests</module>
    <module>org.weberlayout.dsl.ide.tests</module>
    <module>org.weberlayout.history.tests</module>
    <module>org.weberlayout.cli.tests</module>
    <module>org.weberlayout.cli.dist.tests</module>
    <module>org.weberlayout.benchmark</module>
    <module>org.weberlayout.sirius.tests</module>
    <module>org.weberlayout.ui.tests</module>
    <module>org.weberlayout.site.tests</module>
  </modules>

  <profiles>
    <profile>
      <id>sirius</id>
      <modules>
        <module>org.weberlayout.sirius.integration.tests</module>
      </modules>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cli</id>
  <formats>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/weber</directory>
      <outputDirectory/>
      <excludes>
        <exclude>bin/weber</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>bin/weber</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
  </files>
</assembly>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives a package its third-party folder. Each nested arg names a folder of bundles. -->
<project name="licences">
  <dirname property="licences" file="${ant.file.licences}"/>
  <!-- What a Sirius repository brings along is not ours to choose, so a gap there only warns. -->
  <condition property="licences.required" value="false" else="true">
    <isset property="sirius.repository"/>
  </condition>

  <macrodef name="gather-licences">
    <element name="folders" implicit="true"/>
    <sequential>
      <exec executable="${java.home}/bin/java" failonerror="${licences.required}">
        <arg value="-XX:TieredStopAtLevel=1"/>
        <arg file="${licences}/src/GatherLicences.java"/>
        <arg file="${licences}"/>
        <folders/>
      </exec>
    </sequential>
  </macrodef>
</project>

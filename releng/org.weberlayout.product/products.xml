<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns what the p2 director installed into folders with a start script, and those into zips. -->
<project>
  <import file="../licences/gather.xml"/>
  <property name="installed" location="target/products/weber-layout"/>
  <property name="ready" location="target/weber-layout"/>

  <macrodef name="finish">
    <attribute name="system"/>
    <attribute name="from"/>
    <attribute name="script"/>
    <attribute name="as"/>
    <sequential>
      <move file="${installed}/@{from}" tofile="${ready}/@{system}"/>
      <copy file="bin/@{script}" tofile="${ready}/@{system}/@{as}"/>
      <copy todir="${ready}/@{system}/configuration">
        <fileset dir="bin" includes="sirius-*"/>
      </copy>
      <chmod file="${ready}/@{system}/@{as}" perm="755"/>
    </sequential>
  </macrodef>

  <macrodef name="finish-unix">
    <attribute name="system"/>
    <attribute name="from"/>
    <attribute name="as"/>
    <sequential>
      <finish system="@{system}" from="@{from}" script="weber-layout" as="@{as}"/>
      <copy file="../org.weberlayout.cli.dist/bin/find-java.sh" todir="${ready}/@{system}/configuration"/>
    </sequential>
  </macrodef>

  <!-- The jars are compressed already. -->
  <macrodef name="pack">
    <attribute name="system"/>
    <sequential>
      <zip destfile="target/weber-layout-${version}-@{system}.zip" compress="false">
        <zipfileset dir="${ready}/@{system}" prefix="weber-layout" excludes="weber-layout*"/>
        <zipfileset dir="${ready}/@{system}" prefix="weber-layout" includes="weber-layout*" filemode="755"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="clear">
    <delete dir="${installed}"/>
    <delete dir="${ready}"/>
  </target>

  <!-- With no native launcher, a macOS application bundle would not start; a .command file does. -->
  <target name="finish">
    <finish-unix system="linux-x86_64" from="linux/gtk/x86_64" as="weber-layout"/>
    <finish-unix system="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" as="weber-layout.command"/>
    <finish-unix system="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse" as="weber-layout.command"/>
    <finish system="windows-x86_64" from="win32/win32/x86_64" script="weber-layout.cmd" as="weber-layout.cmd"/>
    <fixcrlf file="${ready}/windows-x86_64/weber-layout.cmd" eol="crlf"/>
    <copy file="../org.weberlayout.cli.dist/bin/find-java.cmd" todir="${ready}/windows-x86_64/configuration"/>
    <gather-licences>
      <arg file="${ready}/linux-x86_64/plugins"/>
      <arg file="${ready}/macos-aarch64/plugins"/>
      <arg file="${ready}/macos-x86_64/plugins"/>
      <arg file="${ready}/windows-x86_64/plugins"/>
    </gather-licences>
  </target>

  <target name="zip">
    <pack system="linux-x86_64"/>
    <pack system="macos-aarch64"/>
    <pack system="macos-x86_64"/>
    <pack system="windows-x86_64"/>
  </target>
</project>

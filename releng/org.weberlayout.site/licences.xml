<?xml version="1.0" encoding="UTF-8"?>
<!-- Tycho assembles and zips the site in one phase, so the licences join both afterwards. -->
<project default="add">
  <import file="../licences/gather.xml"/>

  <target name="add">
    <gather-licences>
      <arg file="target/repository/plugins"/>
    </gather-licences>
    <zip destfile="target/${archive}.zip" basedir="target/repository" includes="third-party/**" update="true"/>
  </target>
</project>

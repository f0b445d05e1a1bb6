<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs the weber command inside the platform that the site was installed into. -->
<project default="solve">
  <macrodef name="weber">
    <attribute name="arguments"/>
    <sequential>
      <java classname="org.eclipse.equinox.launcher.Main" dir="target/bare" fork="true" failonerror="true" timeout="120000">
        <classpath>
          <fileset dir="target/bare/plugins" includes="org.eclipse.equinox.launcher_*.jar"/>
        </classpath>
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <sysproperty key="weber.history" file="target/bare/runs.db"/>
        <arg line="-data @none -consoleLog -application org.weberlayout.cli.application @{arguments}"/>
      </java>
    </sequential>
  </macrodef>

  <target name="solve">
    <copy file="../../examples/sewing-shop.layout" tofile="target/bare/shop.layout"/>
    <weber arguments="solve --time-limit 60 shop.layout"/>
    <fail message="The solve left no optimal solution in the file, or no run in the history.">
      <condition>
        <not>
          <and>
            <resourcecontains resource="${basedir}/target/bare/shop.layout" substring="status = optimal"/>
            <available file="target/bare/runs.db"/>
          </and>
        </not>
      </condition>
    </fail>
  </target>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications" name="The weber command">
    <application cardinality="singleton-global" thread="main" visible="true">
      <run class="org.weberlayout.cli.equinox.Application"/>
    </application>
  </extension>
</plugin>

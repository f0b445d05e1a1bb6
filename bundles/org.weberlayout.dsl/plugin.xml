<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package
        uri="http://weberlayout.org/layout"
        class="org.weberlayout.dsl.layout.LayoutPackage"
        genModel="model/Layout.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="layout" class="org.weberlayout.dsl.resource.LayoutResourceFactory"/>
  </extension>
</plugin>

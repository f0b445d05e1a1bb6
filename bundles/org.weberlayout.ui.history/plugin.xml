<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.weberlayout.ui.history.view" name="Runs" icon="icons/runs.svg"
        category="org.weberlayout.ui.category" class="org.weberlayout.ui.history.RunsView"/>
  </extension>
  <extension point="org.weberlayout.ui.solveListeners">
    <listener class="org.weberlayout.ui.history.Recorder"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.weberlayout.ui.plan.view" name="Plan" category="org.weberlayout.ui.category"
        class="org.weberlayout.ui.plan.PlanView" icon="icons/plan.svg">
      <description>The layout in the active editor, to scale.</description>
    </view>
    <view id="org.weberlayout.ui.plan.replanning" name="Re-planning" category="org.weberlayout.ui.category"
        class="org.weberlayout.ui.plan.replanning.ReplanningView" icon="platform:/plugin/org.weberlayout.ui/icons/moves.svg">
      <description>The moves that pay, other good layouts, and what each rule costs.</description>
    </view>
  </extension>
</plugin>

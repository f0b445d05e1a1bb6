package org.weberlayout.ui.launch;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.LayoutFiles;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.solve.Launches;
import org.weberlayout.ui.solve.Setting;

/** The file, the method and the limits of a launch configuration. */
final class SolveTab extends AbstractLaunchConfigurationTab {
  private static final int FIELD_WIDTH = 110;

  private final Map<Setting, Text> fields = new EnumMap<>(Setting.class);
  private final Map<Setting, Button> switches = new EnumMap<>(Setting.class);
  private Text file;
  private Combo method;

  @Override
  public String getName() {
    return "Solve";
  }

  @Override
  public Image getImage() {
    return JFaceResources.getResources().get(Ui.icon("solve"));
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 10).spacing(10, 6).applyTo(page);
    label(page, "File:");
    file = new Text(page, SWT.BORDER);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(2, 1)
        .applyTo(file);
    file.addModifyListener(event -> updateLaunchConfigurationDialog());
    createPushButton(page, "&Browse…", null).addListener(SWT.Selection, event -> browse());

    label(page, Setting.METHOD.label() + ":");
    method = new Combo(page, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().applyTo(method);
    method.setItems(Arrays.stream(Method.values()).map(Method::label).toArray(String[]::new));
    method.addListener(SWT.Selection, event -> updateLaunchConfigurationDialog());
    hint(page, "auto is the one to use; the others follow the thesis");

    Options usual = Options.defaults();
    field(page, Setting.TIME_LIMIT, usual.timeLimit().orElseThrow().toSeconds(), "seconds");
    field(page, Setting.ITERATIONS, "no limit", "a limit on work: the result repeats exactly");
    field(page, Setting.GAP, usual.gap(), "%: stop once the cost is this near the bound");
    field(page, Setting.THREADS, "all cores", "");
    field(page, Setting.SEED, usual.seed(), "another seed gives another search");
    field(page, Setting.MAX_MOVES, "no limit", "at most so many objects leave their places");
    toggle(page, Setting.KEEP_BLOCKS, "Keep each object in the block where it stands");
    toggle(page, Setting.NARROW, "Narrow the allowed area first (plane, max; bb and milp)");
    setControl(page);
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    IResource selected = DebugUITools.getSelectedResource();
    if (LayoutEditors.isLayout(selected)) {
      Launches.setPath(configuration, selected.getFullPath().toString());
    }
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    try {
      file.setText(Launches.path(configuration));
      method.setText(configuration.getAttribute(Setting.METHOD.key(), Method.AUTO.label()));
      for (Map.Entry<Setting, Text> field : fields.entrySet()) {
        field.getValue().setText(configuration.getAttribute(field.getKey().key(), ""));
      }
      for (Map.Entry<Setting, Button> toggle : switches.entrySet()) {
        String stored = configuration.getAttribute(toggle.getKey().key(), "");
        toggle.getValue().setSelection(Boolean.parseBoolean(stored));
      }
    } catch (CoreException e) {
      setErrorMessage(e.getStatus().getMessage());
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    Launches.setPath(configuration, file.getText().strip());
    String chosen = method.getText();
    store(configuration, Setting.METHOD, chosen.equals(Method.AUTO.label()) ? "" : chosen);
    fields.forEach((setting, field) -> store(configuration, setting, field.getText().strip()));
    switches.forEach(
        (setting, toggle) -> store(configuration, setting, toggle.getSelection() ? "true" : ""));
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    try {
      Launches.file(configuration);
      Launches.options(configuration);
      setErrorMessage(null);
      return true;
    } catch (CoreException e) {
      setErrorMessage(e.getStatus().getMessage());
      return false;
    }
  }

  /** Defaults are left out, so that opening a configuration does not change it. */
  private static void store(
      ILaunchConfigurationWorkingCopy configuration, Setting setting, String value) {
    configuration.setAttribute(setting.key(), value.isEmpty() ? null : value);
  }

  private void browse() {
    FilteredResourcesSelectionDialog dialog =
        new FilteredResourcesSelectionDialog(
            getShell(), false, ResourcesPlugin.getWorkspace().getRoot(), IResource.FILE);
    dialog.setTitle("Choose a Layout");
    dialog.setInitialPattern("*." + LayoutFiles.EXTENSION);
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile chosen) {
      file.setText(chosen.getFullPath().toString());
    }
  }

  private void field(Composite page, Setting setting, Object usual, String hint) {
    label(page, setting.label() + ":");
    Text field = new Text(page, SWT.BORDER);
    field.setMessage(usual.toString());
    GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
    field.addModifyListener(event -> updateLaunchConfigurationDialog());
    fields.put(setting, field);
    hint(page, hint);
  }

  private void toggle(Composite page, Setting setting, String text) {
    Button toggle = createCheckButton(page, text);
    GridDataFactory.swtDefaults().span(4, 1).applyTo(toggle);
    toggle.addListener(SWT.Selection, event -> updateLaunchConfigurationDialog());
    switches.put(setting, toggle);
  }

  private static void hint(Composite page, String text) {
    GridDataFactory.swtDefaults().span(2, 1).applyTo(label(page, text));
  }

  private static Label label(Composite page, String text) {
    Label label = new Label(page, SWT.NONE);
    label.setText(text);
    return label;
  }
}

package org.weberlayout.ui.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberlayout.solver.control.Options;
import org.weberlayout.ui.launch.SolveShortcut;
import org.weberlayout.ui.solve.Launches;
import org.weberlayout.ui.solve.Setting;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.SolveListener;
import org.weberlayout.ui.solve.Solving;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Shops;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class LaunchTest implements SolveListener {
  private final ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
  private final List<Solve> solves = new ArrayList<>();
  private IFile file;

  @Override
  public void ended(Solve solve) {
    solves.add(solve);
  }

  @BeforeEach
  void listen() {
    file = Workbench.file("shop.layout", Shops.SMALL);
    Solving.addListener(this);
  }

  @AfterEach
  void forget() throws CoreException {
    Solving.removeListener(this);
    for (ILaunchConfiguration configuration : manager.getLaunchConfigurations()) {
      configuration.delete();
    }
  }

  @Test
  void runAsMakesAConfigurationAndSolves() throws CoreException {
    ITextEditor editor = Workbench.open(file);
    new SolveShortcut().launch(editor, ILaunchManager.RUN_MODE);
    awaitSolve();
    assertTrue(Workbench.text(editor).contains("status = optimal"));
    assertEquals("shop", Launches.find(file).orElseThrow().getName());
    assertEquals(0, manager.getLaunches().length);
  }

  @Test
  void solveUsesTheSettingsThatWereRunLast() throws CoreException {
    ILaunchConfiguration first = configure(Map.of(Setting.SEED, "3"));
    ILaunchConfigurationWorkingCopy second = first.copy("thorough");
    Map.of(Setting.SEED, "7", Setting.THREADS, "1", Setting.TIME_LIMIT, "2.5", Setting.GAP, "0.5")
        .forEach((setting, value) -> second.setAttribute(setting.key(), value));
    second.doSave().launch(ILaunchManager.RUN_MODE, null);
    awaitSolve();

    Workbench.run("org.weberlayout.ui.solve");
    Options options = awaitSolve().options();
    assertEquals(7, options.seed());
    assertEquals(1, options.threads());
    assertEquals(Duration.ofMillis(2500), options.timeLimit().orElseThrow());
    assertEquals(new BigDecimal("0.005"), options.gap());
  }

  @Test
  void aSettingThatDoesNotSuitTheProblemIsExplained() throws CoreException {
    configure(Map.of(Setting.NARROW, "true"));
    ITextEditor editor = Workbench.open(file);
    Workbench.run("org.weberlayout.ui.solve");
    assertTrue(awaitSolve().result().isEmpty());
    assertTrue(Editing.notice(editor).startsWith("Not solved: "), Editing.notice(editor));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TIME_LIMIT | 2,5  | Time limit takes a number of seconds, such as 2.5, not "2,5".
          GAP        | 150  | Gap takes a percentage from 0 to 100, such as 0.5, not "150".
          THREADS    | 0    | The threads must number from 1 to 1024, not 0.
          METHOD     | fast | Method takes auto, a2, a3, bb or milp, not "fast".
          """)
  void aWrongSettingIsNamed(Setting setting, String value, String message) throws CoreException {
    ILaunchConfiguration wrong = configure(Map.of(setting, value));
    assertEquals(
        message, assertThrows(CoreException.class, () -> Launches.options(wrong)).getMessage());
  }

  private ILaunchConfiguration configure(Map<Setting, String> values) throws CoreException {
    ILaunchConfigurationWorkingCopy copy = Launches.findOrCreate(file).getWorkingCopy();
    values.forEach((setting, value) -> copy.setAttribute(setting.key(), value));
    return copy.doSave();
  }

  private Solve awaitSolve() {
    Workbench.waitUntil("a solve has ended", () -> !solves.isEmpty());
    return solves.remove(0);
  }
}

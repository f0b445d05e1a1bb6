package org.weberlayout.ui.history;

import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.weberlayout.history.History;
import org.weberlayout.history.HistoryException;
import org.weberlayout.ui.model.Ui;

/** Uses the run database off the UI thread, since another program may hold its lock. */
final class HistoryJobs {
  interface Work<T> {
    T run(History history) throws HistoryException;
  }

  /** Told on the UI thread when this workbench has added or deleted runs. */
  static final ListenerList<Runnable> CHANGE_LISTENERS = new ListenerList<>();

  /** One job at a time, so that an older listing never lands after a newer one. */
  private static final ISchedulingRule IN_TURN =
      new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule rule) {
          return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
          return rule == this;
        }
      };

  private HistoryJobs() {}

  /** Hands the answer, or the message of the failure, back on the UI thread. */
  static <T> void run(Work<T> work, Consumer<T> done, Consumer<String> failed) {
    ICoreRunnable task =
        monitor -> {
          try {
            T answer = work.run(History.ofUser());
            Ui.later(() -> done.accept(answer));
          } catch (HistoryException failure) {
            Ui.later(() -> failed.accept(failure.getMessage()));
          }
        };
    Job job = Job.createSystem("Run history", task);
    job.setRule(IN_TURN);
    job.schedule();
  }

  static <T> void change(Work<T> work, Consumer<String> failed) {
    run(work, unused -> CHANGE_LISTENERS.forEach(Runnable::run), failed);
  }
}

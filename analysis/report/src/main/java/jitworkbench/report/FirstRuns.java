package jitworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import jitworkbench.core.Schedule;

/** Keeps the first runs of a sequence, however long that is. */
public final class FirstRuns implements Consumer<Schedule.Run> {
  private final List<Schedule.Run> runs = new ArrayList<>();
  private final int most;

  public FirstRuns(int most) {
    this.most = most;
  }

  @Override
  public void accept(Schedule.Run run) {
    if (runs.size() < most) {
      runs.add(run);
    }
  }

  public List<Schedule.Run> runs() {
    return runs;
  }
}

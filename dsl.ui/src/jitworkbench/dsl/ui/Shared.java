package jitworkbench.dsl.ui;

import org.eclipse.core.runtime.ListenerList;

/** A value that the views of one line share. For the UI thread. */
public final class Shared<T> {
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private T value;

  Shared(T value) {
    this.value = value;
  }

  public T get() {
    return value;
  }

  /** Tells the listeners, unless the value is the same as before. */
  public void set(T next) {
    if (!value.equals(next)) {
      value = next;
      listeners.forEach(Runnable::run);
    }
  }

  /**
   * Tells a listener of each change.
   *
   * @return what ends that
   */
  public Runnable follow(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }
}

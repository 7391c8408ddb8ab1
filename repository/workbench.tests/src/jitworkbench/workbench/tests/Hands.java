package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/**
 * Moves the real pointer, and posts buttons and keys to the window system's queue. Unlike {@link
 * Ui#press}, they reach a control only if it is under the pointer or has the focus.
 */
final class Hands {
  private static int held;

  private Hands() {}

  static Point middle(Rectangle box) {
    return new Point(box.x + box.width / 2, box.y + box.height / 2);
  }

  /** Moves to a point of a control. A jump from window to window may count as no move at all. */
  static void move(Control control, Point point) {
    Point target = control.toDisplay(point);
    await(
        SWT.MouseMove,
        seen -> seen.widget == control && seen.x == point.x && seen.y == point.y,
        () -> {
          for (int aside = 1; aside >= 0; aside--) {
            Event event = new Event();
            event.type = SWT.MouseMove;
            event.x = target.x + aside;
            event.y = target.y;
            post(event);
          }
        });
  }

  static void button(int type, int button) {
    Event event = new Event();
    event.type = type;
    event.button = button;
    // On GTK, SWT posts a button with wrong coordinates and no modifiers, though to the right
    // control.
    deliver(
        event,
        seen -> {
          Point point = ((Control) seen.widget).toControl(seen.display.getCursorLocation());
          seen.x = point.x;
          seen.y = point.y;
          seen.stateMask |= held;
        });
  }

  static void click(Control control, Point point) {
    move(control, point);
    button(SWT.MouseDown, 1);
    button(SWT.MouseUp, 1);
  }

  static void drag(Control control, Point from, Point to, int button) {
    move(control, from);
    button(SWT.MouseDown, button);
    move(control, new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
    move(control, to);
    button(SWT.MouseUp, button);
  }

  /** Does something while a key such as {@code SWT.SHIFT} is held. */
  static void holding(int modifier, Runnable work) {
    key(SWT.KeyDown, modifier);
    held = modifier;
    try {
      work.run();
    } finally {
      held = 0;
      key(SWT.KeyUp, modifier);
    }
  }

  /** Presses keys: characters, or codes such as {@code SWT.F2}. */
  static void press(int... keys) {
    for (int key : keys) {
      key(SWT.KeyDown, key);
      key(SWT.KeyUp, key);
    }
  }

  static void control(int key) {
    holding(SWT.MOD1, () -> press(key));
  }

  /** Types what needs no Shift on any keyboard: small letters, digits and spaces. */
  static void type(String words) {
    press(words.chars().toArray());
  }

  private static void key(int type, int key) {
    Event event = new Event();
    event.type = type;
    if (key >= ' ' && key < SWT.DEL) {
      event.character = (char) key;
    } else {
      event.keyCode = key;
    }
    if (type == SWT.KeyUp) {
      deliver(event, seen -> {});
    } else {
      // A key binding may swallow it. Its release comes after it, and is never swallowed.
      post(event);
    }
  }

  /** Posts an event and waits for it, which may arrive after the queue has once been empty. */
  private static void deliver(Event event, Listener onArrival) {
    AtomicBoolean arrived = new AtomicBoolean();
    Listener watch =
        seen -> {
          arrived.set(true);
          onArrival.handleEvent(seen);
        };
    Display.getCurrent().addFilter(event.type, watch);
    try {
      post(event);
      Ui.eventually(() -> assertThat(arrived).as("%s has arrived", event).isTrue());
    } finally {
      Display.getCurrent().removeFilter(event.type, watch);
    }
  }

  private static void post(Event event) {
    assertThat(Display.getCurrent().post(event)).as("%s is posted", event).isTrue();
    Ui.settle();
  }

  /** Tries something until a certain event has arrived. */
  private static void await(int type, Predicate<Event> wanted, Runnable attempt) {
    AtomicBoolean arrived = new AtomicBoolean();
    Listener watch = seen -> arrived.compareAndSet(false, wanted.test(seen));
    Display.getCurrent().addFilter(type, watch);
    try {
      Ui.eventually(
          () -> {
            if (!arrived.get()) {
              attempt.run();
            }
            assertThat(arrived).as("the event has arrived").isTrue();
          });
    } finally {
      Display.getCurrent().removeFilter(type, watch);
    }
  }
}

package jitworkbench.packages;

import java.beans.Expression;
import java.lang.instrument.Instrumentation;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A Java agent that looks into a workbench as it was shipped. It waits for some words to show,
 * prints all that the windows say, and closes the workbench.
 */
public final class Probe {
  private Probe() {}

  public static void premain(String arguments, Instrumentation jvm) {
    Thread thread =
        new Thread(
            () -> {
              try {
                watch(workbench(jvm));
              } catch (Exception e) {
                e.printStackTrace();
                Runtime.getRuntime().halt(99);
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  private static Object workbench(Instrumentation jvm) throws Exception {
    while (true) {
      Thread.sleep(300);
      for (Class<?> loaded : jvm.getAllLoadedClasses()) {
        if (loaded.getName().equals("org.eclipse.ui.PlatformUI")
            && (Boolean) call(loaded, "isWorkbenchRunning")
            && !(Boolean) call(call(loaded, "getWorkbench"), "isStarting")) {
          return call(loaded, "getWorkbench");
        }
      }
    }
  }

  private static void watch(Object workbench) throws Exception {
    Object display = call(workbench, "getDisplay");
    String file = System.getenv("PROBE_ANALYZES");
    if (!file.isEmpty()) {
      on(display, () -> analyze(workbench, Path.of(file)));
    }
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    String words = "";
    while (!words.contains(System.getenv("PROBE_AWAITS")) && System.nanoTime() < end) {
      Thread.sleep(300);
      words = on(display, () -> words((Object[]) call(display, "getShells")));
    }
    System.out.println(words);
    on(display, () -> call(workbench, "close"));
  }

  /** As File > Open File and JIT > Analyze do. */
  private static Object analyze(Object workbench, Path file) throws Exception {
    Object window = ((Object[]) call(workbench, "getWorkbenchWindows"))[0];
    ClassLoader ui = workbench.getClass().getClassLoader();
    Object bundle =
        call(ui.loadClass("org.eclipse.core.runtime.Platform"), "getBundle", "org.eclipse.ui.ide");
    Object store =
        call(
            call(bundle, "loadClass", "org.eclipse.core.filesystem.EFS"), "getStore", file.toUri());
    call(
        call(bundle, "loadClass", "org.eclipse.ui.ide.IDE"),
        "openEditorOnFileStore",
        call(window, "getActivePage"),
        store);
    Object handlers =
        call(window, "getService", ui.loadClass("org.eclipse.ui.handlers.IHandlerService"));
    return call(handlers, "executeCommand", "jitworkbench.analysis.ui.analyze", null);
  }

  private static String words(Object[] controls) throws Exception {
    StringBuilder words = new StringBuilder();
    for (Object control : controls) {
      if (has(control, "getText")) {
        words.append(call(control, "getText")).append('\n');
      }
      if (control.getClass().getSimpleName().equals("CTabFolder")) {
        words.append(words((Object[]) call(control, "getItems")));
      }
      if (has(control, "getChildren")) {
        words.append(words((Object[]) call(control, "getChildren")));
      }
    }
    return words.toString();
  }

  private static <T> T on(Object display, Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    call(display, "asyncExec", task);
    return task.get();
  }

  private static boolean has(Object object, String method) {
    return Stream.of(object.getClass().getMethods())
        .anyMatch(other -> other.getName().equals(method) && other.getParameterCount() == 0);
  }

  private static Object call(Object target, String method, Object... arguments) throws Exception {
    return new Expression(target, method, arguments).getValue();
  }
}

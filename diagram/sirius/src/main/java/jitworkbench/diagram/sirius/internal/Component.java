package jitworkbench.diagram.sirius.internal;

import org.eclipse.core.runtime.Plugin;

/** Registers the viewpoint. Only Sirius makes one, so without Sirius this bundle does nothing. */
public final class Component extends Plugin {
  static final String BUNDLE = "jitworkbench.diagram.sirius";
  static final String DESCRIPTION = "/description/jit.odesign";

  /** It goes by reflection because Sirius is not there to compile against. */
  public Component() throws ReflectiveOperationException {
    Class<?> registry =
        Class.forName("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
    registry
        .getMethod("registerFromPlugin", String.class)
        .invoke(registry.getMethod("getInstance").invoke(null), BUNDLE + DESCRIPTION);
  }
}

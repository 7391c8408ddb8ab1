package jitworkbench.dsl.internal.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** What {@code plugin.xml} registers with EMF for {@code .jit} files. */
public final class JitResourceFactory implements Resource.Factory {
  @Override
  public JitResource createResource(URI uri) {
    return new JitResource(uri);
  }
}

package jitworkbench.dsl.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import jitworkbench.dsl.internal.xtext.model.ModelPackage;
import jitworkbench.dsl.internal.xtext.services.JitGrammarAccess;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * The compiled grammar, loaded without an injector. That halves the start-up of a command and
 * touches none of Xtext's global registries.
 */
final class LoadedGrammar extends GrammarProvider {
  private static final String FILE = "/jitworkbench/dsl/internal/xtext/Jit.xtextbin";

  static final JitGrammarAccess ACCESS = new JitGrammarAccess(new LoadedGrammar());

  private LoadedGrammar() {
    super(FILE, null);
  }

  @Override
  public Grammar getGrammar(Object requestor) {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
    Resource resource =
        new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + FILE));
    resources.getResources().add(resource);
    try (InputStream bytes = LoadedGrammar.class.getResourceAsStream(FILE)) {
      resource.load(bytes, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Nothing is left to resolve on first use, so threads can share the grammar.
    EcoreUtil.resolveAll(resource);
    return (Grammar) resource.getContents().get(0);
  }
}

package jitworkbench.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import jitworkbench.dsl.internal.meaning.MeaningReading;
import jitworkbench.dsl.internal.xtext.JitStandaloneSetup;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;

/** Holds the lexer and the linker that reading uses to those of a plain Xtext resource. */
class XtextResourceTest {
  private static final Injector XTEXT =
      new JitStandaloneSetup().createInjectorAndDoEMFRegistration();

  @Property(tries = 100, seed = "3")
  void hasTheSameLinkedModel(@ForAll long seed) throws IOException {
    String text = RandomFile.of(seed);
    Resource resource =
        XTEXT.getInstance(XtextResourceSet.class).createResource(URI.createURI("line.jit"));
    resource.load(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    EcoreUtil.resolveAll(resource);

    EObject read = MeaningReading.meaningOf(JitFiles.parse(text)).syntax().file();
    assertThat(resource.getErrors()).as(text).isEmpty();
    assertThat(EcoreUtil.equals(resource.getContents().get(0), read)).as(text).isTrue();
  }
}

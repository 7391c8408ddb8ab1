package jitworkbench.dsl.internal.resource;

import jitworkbench.dsl.TextFile;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * One state of a resource's text. It is the second root of the resource, and each edit replaces it,
 * so whatever undoes a change of the model brings back the text too.
 */
final class Source extends MinimalEObjectImpl.Container {
  private static final EClass TYPE = type();

  private final TextFile file;
  private final Object load;

  /**
   * A text.
   *
   * @param load stands for the load of the resource that this text descends from
   */
  Source(TextFile file, Object load) {
    this.file = file;
    this.load = load;
  }

  private static EClass type() {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.setName("Text");
    EPackage home = EcoreFactory.eINSTANCE.createEPackage();
    home.setName("source");
    home.setNsPrefix("source");
    home.setNsURI("http://jitworkbench/jit/source");
    home.getEClassifiers().add(type);
    return type;
  }

  @Override
  protected EClass eStaticClass() {
    return TYPE;
  }

  TextFile file() {
    return file;
  }

  Source withText(String text) {
    return new Source(file.withText(text), load);
  }

  boolean descendsFrom(Source other) {
    return load.equals(other.load);
  }
}

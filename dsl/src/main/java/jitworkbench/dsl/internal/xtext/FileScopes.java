package jitworkbench.dsl.internal.xtext;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.dsl.internal.xtext.model.Declaration;
import jitworkbench.dsl.internal.xtext.model.JitFile;
import jitworkbench.dsl.internal.xtext.model.NetworkBlock;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;

/** A reference in an Xtext resource sees all that its own file declares, and no other file. */
public final class FileScopes implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    List<EObject> declared = new ArrayList<>();
    for (Declaration declaration :
        ((JitFile) EcoreUtil.getRootContainer(context)).getDeclarations()) {
      declared.addAll(
          declaration instanceof NetworkBlock network ? network.getNodes() : List.of(declaration));
    }
    declared.removeIf(part -> !reference.getEReferenceType().isInstance(part));
    return Scopes.scopeFor(declared);
  }
}

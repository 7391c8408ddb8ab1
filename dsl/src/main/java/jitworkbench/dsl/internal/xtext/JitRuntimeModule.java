package jitworkbench.dsl.internal.xtext;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.scoping.IScopeProvider;

/** What an Xtext resource of this language is made of. */
public final class JitRuntimeModule extends AbstractJitRuntimeModule {
  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return NameConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return FileScopes.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return WholeNames.class;
  }

  /** A point in a name such as "IPA 99.9%" parts nothing. */
  public static final class WholeNames implements IQualifiedNameConverter {
    @Override
    public String toString(QualifiedName name) {
      return name.toString();
    }

    @Override
    public QualifiedName toQualifiedName(String name) {
      return QualifiedName.create(name);
    }
  }
}

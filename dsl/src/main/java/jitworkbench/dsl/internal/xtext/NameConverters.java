package jitworkbench.dsl.internal.xtext;

import jitworkbench.dsl.internal.syntax.Names;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;

/** Takes the quotes off names in an Xtext resource, and puts them on where they are needed. */
public final class NameConverters extends AbstractDeclarativeValueConverterService {
  @ValueConverter(rule = "Name")
  public IValueConverter<String> name() {
    return new AbstractNullSafeConverter<>() {
      @Override
      protected String internalToString(String name) {
        return Names.write(name);
      }

      @Override
      protected String internalToValue(String token, INode node) {
        return Names.read(token);
      }
    };
  }
}

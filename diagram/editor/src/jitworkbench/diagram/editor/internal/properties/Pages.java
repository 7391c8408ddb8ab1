package jitworkbench.diagram.editor.internal.properties;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;

/** Gives the Properties view our page, whichever of our editors and views is active. */
public final class Pages implements IAdapterFactory {
  @Override
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    return adaptable instanceof IWorkbenchPart part
            && part.getSite() != null
            && part.getSite().getId().startsWith("jitworkbench.")
        ? type.cast(new PropertiesPage(part.getSite()))
        : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IPropertySheetPage.class};
  }
}

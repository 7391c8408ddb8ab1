package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open text editor, as a test sees it. */
record Editor(ITextEditor part) {
  static Editor active() {
    return new Editor((ITextEditor) Ui.page().getActiveEditor());
  }

  ProjectionViewer viewer() {
    return (ProjectionViewer) part.getAdapter(ITextViewer.class);
  }

  StyledText widget() {
    return viewer().getTextWidget();
  }

  IDocument document() {
    return viewer().getDocument();
  }

  IFile file() {
    return ResourceUtil.getFile(part.getEditorInput());
  }

  String text() {
    return document().get();
  }

  int offsetOf(String words) {
    assertThat(text()).contains(words);
    return text().indexOf(words);
  }

  /** Puts the caret at the bar in words such as {@code last Ace|tone}. */
  Editor at(String words) {
    part.selectAndReveal(offsetOf(words.replace("|", "")) + words.indexOf('|'), 0);
    Ui.settle();
    return this;
  }

  Editor select(String words) {
    part.selectAndReveal(offsetOf(words), words.length());
    Ui.settle();
    return this;
  }

  ITextSelection selection() {
    return (ITextSelection) part.getSelectionProvider().getSelection();
  }

  void press(String keys) {
    Ui.press(widget(), keys);
  }

  void type(String keys) {
    for (char key : keys.toCharArray()) {
      Event event = new Event();
      event.character = key;
      event.keyCode = Character.toLowerCase(key);
      widget().notifyListeners(SWT.KeyDown, event);
    }
    Ui.settle();
  }

  void replace(String old, String fresh) throws BadLocationException {
    document().replace(offsetOf(old), old.length(), fresh);
  }

  /** What the Problems view holds for the file. */
  List<IMarker> markers() throws CoreException {
    return markers(file());
  }

  private static List<IMarker> markers(IFile file) throws CoreException {
    return Arrays.asList(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
  }

  static List<String> messages(IFile file) throws CoreException {
    return markers(file).stream().map(marker -> marker.getAttribute(IMarker.MESSAGE, "")).toList();
  }

  /** The words under each annotation whose type ends so, such as {@code error}. */
  List<String> annotated(String type) {
    return annotated(viewer().getAnnotationModel(), type);
  }

  List<String> annotated(IAnnotationModel model, String type) {
    List<Position> places = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (annotation.getType().endsWith(type) && !annotation.isMarkedDeleted()) {
                places.add(model.getPosition(annotation));
              }
            });
    return places.stream()
        .sorted(Comparator.comparingInt(Position::getOffset))
        .map(place -> text().substring(place.offset, place.offset + place.length))
        .toList();
  }
}

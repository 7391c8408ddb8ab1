package jitworkbench.dsl.internal.resource;

import static java.util.Objects.requireNonNull;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.JIT_FILE;
import static org.eclipse.emf.ecore.resource.URIConverter.ATTRIBUTE_TIME_STAMP;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.TextFile;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.edit.Gestures;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.meaning.MeaningReading;
import jitworkbench.dsl.internal.xtext.model.JitFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .jit} file as an EMF resource that cannot lose text. Its model only follows its text:
 * {@link #edit} changes both, and saving writes the text, never the model. That is why it is no
 * Xtext resource, whose serializer drops what the parser skipped and may move comments.
 */
public final class JitResource extends ResourceImpl {
  private static final String CHANGED_BESIDE =
      "The model of %s was changed without the tools of its diagram, and that change is not saved."
          + " Make it with those tools, on the JIT tab of the Properties view, or in the text.";
  private static final String CHANGED_ON_DISK =
      "%s has changed on disk since it was read, so it is not saved: that text would be lost."
          + " Close all diagrams without saving, open one again, and repeat your change.";

  private Source loaded = new Source(TextFile.of(""), new Object());
  private TextFile onDisk = loaded.file();
  private Reading latest = JitFiles.parse("");

  /** The last text that the model followed. It outlasts a reload, and so a passing syntax error. */
  private @Nullable Reading followed;

  /** What was renamed in the text since the load before, by its fragment of then. */
  private Map<String, EObject> renamed = Map.of();

  private Map<String, EObject> index = Map.of();
  private Consumer<String> alert = message -> {};

  JitResource(URI uri) {
    super(uri);
  }

  /** Says who is told of what cannot be saved, since Sirius shows no exception from a save. */
  public void setAlert(Consumer<String> alert) {
    this.alert = alert;
  }

  /** An undo that reaches back past a reload must not bring back the text from before it. */
  private Source source() {
    for (EObject root : getContents()) {
      if (root instanceof Source source && source.descendsFrom(loaded)) {
        return source;
      }
    }
    return loaded;
  }

  private @Nullable JitFile model() {
    return (JitFile) EcoreUtil.getObjectByType(getContents(), JIT_FILE);
  }

  /** The text as it would be saved. */
  public Reading reading() {
    String text = source().file().text();
    if (!latest.text().equals(text)) {
      latest = JitFiles.parse(text);
    }
    return latest;
  }

  /** The text that the model shows: with a syntax error, the last one without, if there was one. */
  public Reading shown() {
    Reading before = followed;
    return isClean(reading()) || before == null ? reading() : before;
  }

  private static boolean isClean(Reading reading) {
    return MeaningReading.meaningOf(reading).syntax().clean();
  }

  /**
   * Changes the text by a gesture, and the model with it. Objects that live on stay the same.
   *
   * @throws EditRefusedException with nothing changed, also if the text has a syntax error
   */
  public void edit(Function<Gestures, List<TextEdit>> gesture) {
    Source before = source();
    String text = TextEdit.apply(before.file().text(), gesture.apply(Gestures.of(reading())));
    if (text.equals(before.file().text())) {
      return;
    }
    Source after = before.withText(text);
    try {
      after.file().encode();
    } catch (IOException e) {
      throw new EditRefusedException(String.valueOf(e.getMessage()));
    }
    JitFile model = requireNonNull(model());
    getContents().removeIf(Source.class::isInstance);
    getContents().add(after);
    Merge.into(model, Models.of(reading()));
  }

  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    onDisk = TextFile.decode(in.readNBytes(TextFile.MAX_BYTES + 1));
    loaded = new Source(onDisk, new Object());
    JitFile model = Models.of(shown());
    renamed = new HashMap<>();
    if (followed != null) {
      Matching.of(Models.of(followed), model)
          .forEach((now, then) -> renamed.put(String.valueOf(Fragments.of(then)), now));
    }
    getContents().addAll(List.of(model, loaded));
  }

  @Override
  protected void doUnload() {
    followed = shown();
    index = Map.of();
    super.doUnload();
  }

  @Override
  protected void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    if (!EcoreUtil.equals(model(), Models.of(shown()))) {
      alert.accept(CHANGED_BESIDE.formatted(fileName()));
    }
    out.write(source().file().encode());
  }

  /** Writes the file whole or not at all, and never over a text that it has not read. */
  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    TextFile file = source().file();
    boolean exists = getURIConverter().exists(getURI(), options);
    if (!exists || !file.equals(onDisk)) {
      if (exists && !Arrays.equals(bytesOnDisk(), onDisk.encode())) {
        String message = CHANGED_ON_DISK.formatted(fileName());
        alert.accept(message);
        throw new IOException(message);
      }
      write(file);
      onDisk = file;
    }
    setModified(false);
  }

  private byte[] bytesOnDisk() throws IOException {
    try (InputStream in = getURIConverter().createInputStream(getURI())) {
      return in.readNBytes(TextFile.MAX_BYTES + 1);
    }
  }

  private void write(TextFile file) throws IOException {
    if (getURI().isFile()) {
      file.write(Path.of(getURI().toFileString()));
    } else {
      // The workspace takes the bytes at once when the stream closes, and keeps a history.
      byte[] bytes = file.encode();
      try (OutputStream out = getURIConverter().createOutputStream(getURI())) {
        out.write(bytes);
      }
    }
    Object time = getURIConverter().getAttributes(getURI(), null).get(ATTRIBUTE_TIME_STAMP);
    if (time instanceof Long stamp) {
      setTimeStamp(stamp);
    }
  }

  private String fileName() {
    return URI.decode(getURI().lastSegment());
  }

  @Override
  public String getURIFragment(EObject object) {
    String fragment = Fragments.of(object);
    return fragment == null ? super.getURIFragment(object) : fragment;
  }

  @Override
  protected @Nullable EObject getEObjectByID(String fragment) {
    EObject known = index.get(fragment);
    JitFile model = model();
    if (model != null
        && (known == null || !isHere(known) || !fragment.equals(Fragments.of(known)))) {
      index = Fragments.index(model);
      known = index.getOrDefault(fragment, renamed.get(fragment));
    }
    return isHere(known) ? known : null;
  }

  private boolean isHere(@Nullable EObject object) {
    return object != null && equals(object.eResource());
  }
}

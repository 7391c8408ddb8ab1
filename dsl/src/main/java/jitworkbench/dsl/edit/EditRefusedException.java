package jitworkbench.dsl.edit;

/**
 * Thrown in place of an edit that cannot be made. Its message tells the user why, and what to do.
 */
public final class EditRefusedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public EditRefusedException(String message) {
    super(message);
  }
}

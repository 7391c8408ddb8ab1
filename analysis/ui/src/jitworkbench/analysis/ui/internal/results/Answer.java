package jitworkbench.analysis.ui.internal.results;

import java.util.Optional;
import jitworkbench.dsl.Reading;

/**
 * What a job made of a text.
 *
 * @param value empty if the text has errors
 */
public record Answer<T>(Reading reading, Optional<T> value) {}

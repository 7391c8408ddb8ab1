package jitworkbench.report.chart;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a chart is looked at. It outlives the chart, so a new result is shown as the old one was.
 *
 * @param across the part of the horizontal axis: times on a time axis, or else shares from 0 to 1
 * @param up the part of the vertical axis, as shares from 0 to 1
 * @param turn how far a solid is turned from its first position, in radians
 * @param tilt how far it is tilted
 */
public record View(Span across, Span up, double turn, double tilt, Optional<Pick> selection) {
  public static final View WHOLE = new View(Span.UNIT, Span.UNIT, 0, 0, Optional.empty());

  View showing(Span horizontal) {
    return showing(horizontal, up);
  }

  View showing(Span horizontal, Span vertical) {
    return new View(horizontal, vertical, turn, tilt, selection);
  }

  View turned(double newTurn, double newTilt) {
    return new View(across, up, newTurn, newTilt, selection);
  }

  public View selecting(@Nullable Pick pick) {
    return new View(across, up, turn, tilt, Optional.ofNullable(pick));
  }

  /** The product that is selected, by itself or through one of its runs. */
  Optional<String> product() {
    Pick pick = selection.orElse(null);
    if (pick instanceof Pick.Run run) {
      return Optional.of(run.product());
    }
    return pick instanceof Pick.Product product ? Optional.of(product.name()) : Optional.empty();
  }
}

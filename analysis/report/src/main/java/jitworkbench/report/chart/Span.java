package jitworkbench.report.chart;

/** A stretch of an axis. */
public record Span(double from, double to) {
  static final Span UNIT = new Span(0, 1);

  /** From 0 to an end, and never without a length. */
  static Span upTo(double end) {
    return new Span(0, end > 0 ? end : 1);
  }

  public double length() {
    return to - from;
  }

  public boolean contains(double value) {
    return from <= value && value <= to;
  }

  /** The value this share of the way along. */
  double at(double share) {
    return from + share * length();
  }

  double clamp(double value) {
    return Math.max(from, Math.min(to, value));
  }

  Span moved(double by) {
    return new Span(from + by, to + by);
  }

  Span times(double factor) {
    return new Span(from * factor, to * factor);
  }

  /** Shorter by a factor, but no shorter than a limit, with one value kept in its place. */
  Span zoomed(double about, double factor, double shortest) {
    double scale = Math.max(1 / factor, Math.min(1, shortest / length()));
    return new Span(about - (about - from) * scale, about + (to - about) * scale);
  }

  /** Moved into a whole, or the whole if it is as long. */
  Span within(Span whole) {
    return length() >= whole.length()
        ? whole
        : moved(Math.max(0, whole.from - from) + Math.min(0, whole.to - to));
  }
}

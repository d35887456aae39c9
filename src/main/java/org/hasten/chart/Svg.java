package org.hasten.chart;

import java.util.List;

/**
 * SVG markup under construction. A y coordinate is in pixels, and an x coordinate is a fraction of
 * the width. On a page the fractions become percentages, so that a chart stretches while its text
 * stays legible.
 */
final class Svg {
  /** The width of a drawing that stretches to its container. */
  static final int FLUID = 0;

  /** The least width of a bar, so that the shortest step stays visible. */
  static final double THINNEST = 0.002;

  /** The widths of a chart, in pixels, that {@code chart.css} tells apart. */
  static final List<Integer> WIDTHS = List.of(280, 380, 480, 580, 680, 780, 1080);

  /** A rectangle, between two fractions of the width. */
  record Area(double from, double to, double top, double height) {
    static Area across(double top, double height) {
      return new Area(0, 1, top, height);
    }
  }

  private final StringBuilder out = new StringBuilder();
  private final int width;

  Svg(int width) {
    this.width = width;
  }

  /** Draws marks of one kind. */
  void group(MarkStyle style, Runnable marks) {
    out.append("<g ").append(style.attributes()).append('>');
    marks.run();
    out.append("</g>");
  }

  /** Draws marks that only a page's style sheet tells from others. */
  void group(String className, Runnable marks) {
    out.append("<g class=\"").append(className).append("\">");
    marks.run();
    out.append("</g>");
  }

  /** Draws marks that a page shows only where the chart has at least this many pixels. */
  void fromWidth(double least, Runnable marks) {
    WIDTHS.stream()
        .filter(width -> width >= least)
        .findFirst()
        .ifPresent(width -> group("from-" + width, marks));
  }

  /**
   * A job's own bar on a page, which scripts light up and drag. Its first shape spans the job from
   * its setup to its end, over the height of its row.
   */
  void job(String id, String tooltip, Area span, Runnable marks) {
    raw("<g data-job=\"").text(id).raw("\"><title>").text(tooltip).raw("</title>");
    rect(span).raw(" class=\"span\"/>");
    marks.run();
    out.append("</g>");
  }

  /** A row of a page's chart that is about one job, and lights up with it. */
  void rowAbout(String id, String tooltip, Area row) {
    rect(row).raw(" class=\"row\" data-about=\"").text(id).raw("\"><title>");
    text(tooltip).raw("</title></rect>");
  }

  /** The ground of a machine's lane on a page. The only machine of a problem may have no id. */
  void lane(String id, Area lane) {
    rect(lane).raw(" class=\"lane\" data-machine=\"").text(id).raw("\"/>");
  }

  void bar(double from, double to, double middle, double height) {
    bar(from, to, middle, height, "");
  }

  void bar(double from, double to, double middle, double height, String attributes) {
    rect(new Area(from, to, middle - height / 2, height)).raw(attributes).raw("/>");
  }

  /** A strip that shows the text when the pointer is over it. */
  void tooltip(Area area, String text) {
    rect(area).raw("><title>").text(text).raw("</title></rect>");
  }

  void line(double x1, double y1, double x2, double y2) {
    raw("<line")
        .horizontal("x1", x1)
        .pixels("y1", y1)
        .horizontal("x2", x2)
        .pixels("y2", y2)
        .raw("/>");
  }

  /** A path in pixels around a point. It has its own viewport, as a path takes no percentages. */
  void symbol(double x, double y, String path) {
    raw("<svg").horizontal("x", x).pixels("y", y).raw(" overflow=\"visible\"><path d=\"");
    raw(path).raw("\"/></svg>");
  }

  void dot(double x, double y, double radius) {
    raw("<circle").horizontal("cx", x).pixels("cy", y).pixels("r", radius).raw("/>");
  }

  /** One line of text, centred on y, and so many pixels to the right of x. */
  void label(double x, double shift, double y, String text) {
    raw("<text").horizontal("x", x).pixels("y", y + 4);
    if (shift != 0) {
      pixels("dx", shift);
    }
    raw(">").text(text).raw("</text>");
  }

  Svg raw(String markup) {
    out.append(markup);
    return this;
  }

  Svg pixels(String name, double value) {
    return raw(" ").raw(name).raw("=\"").number(value).raw("\"");
  }

  private Svg number(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    out.append(value < 0 ? "-" : "").append(hundredths / 100);
    if (hundredths % 100 != 0) {
      out.append('.').append(hundredths / 10 % 10).append(hundredths % 10);
    }
    return this;
  }

  /** A user's text, safe in an element or an attribute, with what XML cannot hold replaced. */
  Svg text(String text) {
    int copied = 0;
    for (int at = 0; at < text.length(); ) {
      int letter = text.codePointAt(at);
      int next = at + Character.charCount(letter);
      String replacement =
          switch (letter) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            case '"' -> "&quot;";
            default -> isXml(letter) ? "" : "\uFFFD";
          };
      if (!replacement.isEmpty()) {
        out.append(text, copied, at).append(replacement);
        copied = next;
      }
      at = next;
    }
    return raw(text.substring(copied));
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private Svg rect(Area area) {
    return raw("<rect")
        .horizontal("x", area.from())
        .pixels("y", area.top())
        .horizontal("width", Math.max(THINNEST, area.to() - area.from()))
        .pixels("height", area.height());
  }

  private Svg horizontal(String name, double fraction) {
    return width == FLUID
        ? raw(" ").raw(name).raw("=\"").number(100 * fraction).raw("%\"")
        : pixels(name, width * fraction);
  }

  private static boolean isXml(int letter) {
    return letter == '\n'
        || (letter >= ' ' && letter < 0xD800)
        || (letter >= 0xE000 && letter != 0xFFFE && letter != 0xFFFF);
  }
}

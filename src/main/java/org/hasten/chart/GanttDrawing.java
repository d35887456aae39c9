package org.hasten.chart;

import java.util.List;
import org.hasten.text.Language;
import org.hasten.text.Message;

/**
 * A Gantt chart with the words around it, ready for a page or a file.
 *
 * @param description what a screen reader gets in its place
 * @param notes what the legend cannot say
 */
record GanttDrawing(Frame frame, String description, List<LegendKey> keys, List<Message> notes) {
  private static final int MARGIN = 28;
  private static final int LEGEND_TOP = 60;
  private static final int LINE = 22;

  String inline() {
    return frame.inline(description);
  }

  /** The legend and the notes as HTML. Each key is drawn by the code that draws its marks. */
  String legend(Language language) {
    Svg html = new Svg(1);
    if (keys.size() > 1) {
      html.raw("<ul class=\"legend chart\">");
      for (LegendKey key : keys) {
        html.raw("<li><svg width=\"20\" height=\"12\" aria-hidden=\"true\">");
        drawSample(html, key, 0, 6);
        html.raw("</svg>").text(key.in(language)).raw("</li>");
      }
      html.raw("</ul>");
    }
    notes.forEach(it -> html.raw("<p class=\"hint key\">").text(it.in(language)).raw("</p>"));
    return html.toString();
  }

  /** A whole SVG file. */
  String document(String title, Language language) {
    int width = frame.gutter() + ChartSize.FILE.plotWidth() + 2 * MARGIN;
    Svg legend = new Svg(1);
    int head = drawLegend(legend, width, language) + 24;
    int height = head + frame.height() + MARGIN / 2;

    Svg file = new Svg(1);
    file.raw("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-size=\"12\"");
    file.raw(" font-family=\"system-ui, sans-serif\" xml:lang=\"" + language.code() + '"');
    file.pixels("width", width).pixels("height", height);
    file.raw(" viewBox=\"0 0 " + width + ' ' + height + "\"><title>").text(title);
    file.raw("</title><desc>").text(description).raw("</desc>");
    file.raw("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>");
    file.group(MarkStyle.TITLE, () -> file.label(MARGIN, 0, 32, title));
    file.raw(legend.toString());
    place(file, frame.side(), MARGIN, head);
    place(file, frame.plot(), MARGIN + frame.gutter(), head);
    return file.raw("</svg>\n").toString();
  }

  /** Returns the middle of its last line. */
  private int drawLegend(Svg svg, int width, Language language) {
    int x = MARGIN;
    int y = LEGEND_TOP;
    for (LegendKey key : keys) {
      String name = key.in(language);
      if (x + 26 + Labels.width(name) > width - MARGIN) {
        x = MARGIN;
        y += LINE;
      }
      drawSample(svg, key, x, y);
      drawNote(svg, name, x + 26, y);
      x += 44 + Labels.width(name);
    }
    for (Message note : notes) {
      y += LINE;
      drawNote(svg, note.in(language), MARGIN, y);
    }
    return y;
  }

  private static void drawSample(Svg svg, LegendKey key, int x, int middle) {
    // The line of lateness lies under its bar, which a sample does not have.
    int y = key.style() == MarkStyle.LATE ? middle - 9 : middle;
    svg.group(key.style(), () -> key.draw(svg, x, x + 20, y, 12));
  }

  private static void drawNote(Svg svg, String text, int x, int y) {
    svg.group(MarkStyle.NOTE, () -> svg.label(x, 0, y, text));
  }

  private static void place(Svg file, Svg part, int x, int y) {
    file.raw("<g transform=\"translate(" + x + ' ' + y + ")\">" + part + "</g>");
  }
}

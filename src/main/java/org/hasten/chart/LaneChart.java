package org.hasten.chart;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.hasten.model.Plan;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** The Gantt chart of a shop: its bars and marks, on a {@link LaneFrame}. */
final class LaneChart {
  /** About how many bars all rows share. This bounds the size of the markup. */
  private static final int BARS = 600;

  private static final int MOST_BARS_IN_ROW = 60;

  private final LaneLayout layout;
  private final TimeAxis axis;
  private final ChartSize size;
  private final Language language;
  private final int barHeight;

  private final LaneFrame rows;

  // By row.
  private final List<List<LaneBlock>> blocks;

  private final Svg plot;
  private final Set<LegendKey> drawn = EnumSet.noneOf(LegendKey.class);
  private boolean hasHiddenMarks;

  private LaneChart(
      LaneLayout layout,
      Optional<ShownDates> dates,
      ChartSize size,
      Language language,
      String timeUnit) {
    this.layout = layout;
    this.axis = TimeAxis.of(layout.axis(), dates);
    this.size = size;
    this.language = language;

    barHeight = layout.namesBars() ? 18 : Math.min(16, layout.rowHeight() - 10);
    int most = Math.max(1, Math.min(MOST_BARS_IN_ROW, BARS / layout.rows().size()));
    blocks =
        layout.rows().stream()
            .map(row -> LaneBlock.covering(row.turns(), axis.work(), most))
            .toList();
    rows = new LaneFrame(layout, axis, size, language, timeUnit);
    plot = rows.frame().plot();
  }

  static GanttDrawing draw(
      List<Lane> lanes,
      Plan plan,
      Optional<ShownDates> dates,
      ChartSize size,
      Language language,
      String timeUnit) {
    LaneLayout layout = LaneLayout.of(lanes, plan.makespan(), size, language);
    LaneChart chart = new LaneChart(layout, dates, size, language, timeUnit);
    chart.drawPlot(lanes);
    return new GanttDrawing(
        chart.rows.frame(),
        LaneDescription.of(lanes, plan).in(language),
        List.copyOf(chart.drawn),
        chart.notes());
  }

  /** From the back to the front. */
  private void drawPlot(List<Lane> lanes) {
    if (size.isFluid()) {
      rows.drawLanes(lanes);
    }
    drawByKind(row -> Mark.idleTime(layout.rows().get(row), axis));
    drawByKind(row -> inRow(row, block -> hasOwnGroup(block) ? List.of() : marksOf(block)));
    eachBlock(this::drawTarget);
    if (!layout.rowPerJob()) {
      plot.group(MarkStyle.SEPARATOR, this::drawSeparators);
    }
    if (!axis.breaks().isEmpty()) {
      drawn.add(LegendKey.BREAK);
      rows.drawBreaks();
    }
    if (layout.rowPerJob()) {
      drawByKind(row -> inRow(row, block -> Mark.pastDue(block.turns().get(0), axis)));
      drawByKind(row -> inRow(row, block -> Mark.window(block.turns().get(0), axis)));
    }
    if (layout.namesBars()) {
      BarNames names = new BarNames(axis, size, rows.frame().gutter());
      for (int row = 0; row < blocks.size(); row++) {
        names.add(blocks.get(row), rows.middle(row) - 18);
      }
      names.draw(plot);
    }
  }

  /** On a page, a job's marks stay together. Elsewhere those of one kind do, which is shorter. */
  private boolean hasOwnGroup(LaneBlock block) {
    return size.isFluid() && block.isOneJob();
  }

  private List<Mark> marksOf(LaneBlock block) {
    List<Mark> marks = new ArrayList<>(Mark.bars(block, axis));
    if (!layout.rowPerJob()) {
      marks.addAll(Mark.lateJobs(block, axis));
    }
    return marks;
  }

  /** Draws what the pointer meets over a block: the job's own group, or else a tooltip. */
  private void drawTarget(LaneBlock block, int row) {
    String text = block.describe(language, axis.dates());
    Svg.Area span =
        new Svg.Area(
            axis.startAt(block.start()),
            axis.endAt(block.end()),
            rows.top(row),
            layout.rowHeight());
    Svg.Area area = layout.rowPerJob() ? Svg.Area.across(span.top(), span.height()) : span;
    if (!hasOwnGroup(block)) {
      plot.group(MarkStyle.HOVER, () -> plot.tooltip(area, text));
      return;
    }
    Turn turn = block.turns().get(0);
    if (layout.rowPerJob()) {
      plot.rowAbout(turn.id(), text, area);
    }
    // In a lane, a release or due mark can only be told from its neighbours' while it is alone.
    List<Mark> window = layout.rowPerJob() ? List.of() : Mark.window(turn, axis);
    plot.job(
        turn.id(),
        text,
        span,
        () -> {
          drawEach(marksOf(block), rows.middle(row));
          if (!window.isEmpty()) {
            hasHiddenMarks = true;
            plot.group("window", () -> drawEach(window, rows.middle(row) + barHeight / 2.0 + 3));
          }
        });
  }

  private void drawEach(List<Mark> marks, double middle) {
    marks.forEach(mark -> plot.group(mark.key().style(), () -> draw(mark, middle)));
  }

  private void drawByKind(IntFunction<List<Mark>> marksOfRow) {
    Map<LegendKey, List<Runnable>> kinds = new EnumMap<>(LegendKey.class);
    for (int row = 0; row < blocks.size(); row++) {
      double middle = rows.middle(row);
      for (Mark mark : marksOfRow.apply(row)) {
        kinds.computeIfAbsent(mark.key(), key -> new ArrayList<>()).add(() -> draw(mark, middle));
      }
    }
    kinds.forEach((key, marks) -> plot.group(key.style(), () -> marks.forEach(Runnable::run)));
  }

  private void draw(Mark mark, double middle) {
    drawn.add(mark.key());
    mark.key().draw(plot, mark.from(), mark.to(), middle, barHeight);
  }

  /** A thin gap between neighbours, where both are wide enough to spare it. */
  private void drawSeparators() {
    for (int row = 0; row < blocks.size(); row++) {
      List<LaneBlock> line = blocks.get(row);
      for (int i = 1; i < line.size(); i++) {
        double from = axis.startAt(line.get(i - 1).start());
        double x = axis.endAt(line.get(i - 1).end());
        if (Math.min(x - from, axis.endAt(line.get(i).end()) - x) > 4 * Svg.THINNEST) {
          plot.line(
              x, rows.middle(row) - barHeight / 2.0, x, rows.middle(row) + barHeight / 2.0 + 5);
        }
      }
    }
  }

  private List<Message> notes() {
    List<Message> notes = new ArrayList<>();
    if (blocks.stream().flatMap(List::stream).anyMatch(block -> !block.isOneJob())) {
      notes.add(Message.of("chart.joined"));
    }
    if (hasHiddenMarks) {
      notes.add(Message.of("chart.pointForMarks"));
    }
    if (axis.omitsBreaks()) {
      notes.add(Message.of("chart.breaksOmitted"));
    }
    return notes;
  }

  private List<Mark> inRow(int row, Function<LaneBlock, List<Mark>> marks) {
    return blocks.get(row).stream().flatMap(block -> marks.apply(block).stream()).toList();
  }

  private void eachBlock(ObjIntConsumer<LaneBlock> action) {
    for (int row = 0; row < blocks.size(); row++) {
      for (LaneBlock block : blocks.get(row)) {
        action.accept(block, row);
      }
    }
  }
}

package org.hasten.chart;

import static org.hasten.chart.Figures.brief;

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
import java.util.stream.IntStream;
import org.hasten.model.Plan;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** The Gantt chart of a shop, on the rows of a {@link LaneLayout}. */
final class LaneChart {
  /** Stands before a late job's name. */
  static final String LATE_SIGN = "! ";

  private static final int HEADING_HEIGHT = 28;

  /** About how many bars all rows share. This bounds the size of the markup. */
  private static final int BARS = 600;

  private static final int MOST_BARS_IN_ROW = 60;

  /** Lanes need the width more than their names do, on a phone. */
  private static final int LANE_LABEL_ON_PAGE = 96;

  private static final int HEADING_ON_PAGE = 270;

  private final LaneLayout layout;
  private final TimeAxis axis;
  private final ChartSize size;
  private final Language language;
  private final int barHeight;

  // By row.
  private final int[] tops;
  private final List<List<LaneBlock>> blocks;

  private final Frame frame;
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
    List<LaneRow> rows = layout.rows();
    barHeight = layout.namesBars() ? 18 : Math.min(16, layout.rowHeight() - 10);
    tops = new int[rows.size()];
    for (int i = 0, bottom = 0; i < tops.length; i++) {
      tops[i] = bottom + (rows.get(i).heading().isEmpty() ? 0 : HEADING_HEIGHT);
      bottom = tops[i] + layout.rowHeight();
    }
    int most = Math.max(1, Math.min(MOST_BARS_IN_ROW, BARS / rows.size()));
    blocks = rows.stream().map(row -> LaneBlock.covering(row.turns(), axis.work(), most)).toList();
    frame = drawFrame(timeUnit);
    plot = frame.plot();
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
        chart.frame,
        description(lanes, plan).in(language),
        List.copyOf(chart.drawn),
        chart.notes());
  }

  private Frame drawFrame(String timeUnit) {
    List<LaneRow> rows = layout.rows();
    int labelWidth = size.isFluid() ? LANE_LABEL_ON_PAGE : size.labelWidth();
    List<String> names = Labels.fitAll(rows.stream().map(LaneRow::label).toList(), labelWidth);
    List<String> labels =
        IntStream.range(0, rows.size())
            .mapToObj(row -> (isLate(row) ? LATE_SIGN : "") + names.get(row))
            .toList();
    List<String> headings =
        Labels.fitAll(
            rows.stream().map(LaneRow::heading).toList(),
            size.isFluid() ? HEADING_ON_PAGE : size.plotWidth());
    Frame made = new Frame(labels, size.plotWidth(), tops[tops.length - 1] + layout.rowHeight());
    Svg side = made.side();
    if (axis.dates().isPresent()) {
      made.drawDates(axis);
    } else {
      Axis work = axis.work();
      made.drawAxis(work, 0, Frame.title(Message.of("chart.time"), timeUnit, work, language));
    }
    for (int i = 0; i < rows.size(); i++) {
      int row = i;
      MarkStyle style =
          isLate(row)
              ? MarkStyle.LATE_LABEL
              : rows.get(row).turns().isEmpty() ? MarkStyle.SIDE_TICK : MarkStyle.LABEL;
      side.group(style, () -> side.label(1, 0, middle(row), labels.get(row)));
      if (!headings.get(row).isEmpty()) {
        made.drawHeading(headings.get(row), tops[row] - HEADING_HEIGHT / 2.0 + 1);
      }
    }
    made.plot().raw(MarkStyle.HATCH);
    return made;
  }

  /** From the back to the front. */
  private void drawPlot(List<Lane> lanes) {
    if (size.isFluid()) {
      drawLanes(lanes);
    }
    drawByKind(row -> Mark.idleTime(layout.rows().get(row), axis));
    drawByKind(row -> inRow(row, block -> hasOwnGroup(block) ? List.of() : marksOf(block)));
    eachBlock(this::drawTarget);
    if (!layout.rowPerJob()) {
      plot.group(MarkStyle.SEPARATOR, this::drawSeparators);
    }
    drawBreaks();
    if (layout.rowPerJob()) {
      drawByKind(row -> inRow(row, block -> Mark.pastDue(block.turns().get(0), axis)));
      drawByKind(row -> inRow(row, block -> Mark.window(block.turns().get(0), axis)));
    }
    if (layout.namesBars()) {
      BarNames names = new BarNames(axis, size, frame.gutter());
      for (int row = 0; row < tops.length; row++) {
        names.add(blocks.get(row), middle(row) - 18);
      }
      names.draw(plot);
    }
  }

  /** A lane is one row, or reaches from its heading to the next. */
  private void drawLanes(List<Lane> lanes) {
    List<LaneRow> rows = layout.rows();
    boolean hasHeadings = !rows.get(0).heading().isEmpty();
    int[] edges =
        IntStream.range(0, rows.size())
            .filter(row -> !hasHeadings || !rows.get(row).heading().isEmpty())
            .map(row -> tops[row] - (hasHeadings ? HEADING_HEIGHT : 0))
            .toArray();
    for (int i = 0; i < lanes.size(); i++) {
      int bottom = i + 1 < lanes.size() ? edges[i + 1] : frame.plotHeight();
      plot.lane(lanes.get(i).name(), Svg.Area.across(edges[i], bottom - edges[i]));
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
            axis.startAt(block.start()), axis.endAt(block.end()), tops[row], layout.rowHeight());
    Svg.Area area = layout.rowPerJob() ? Svg.Area.across(span.top(), span.height()) : span;
    if (!hasOwnGroup(block)) {
      plot.group(
          MarkStyle.HOVER,
          () -> plot.tooltip(area.from(), area.to(), area.top(), area.height(), text));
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
          drawEach(marksOf(block), middle(row));
          if (!window.isEmpty()) {
            hasHiddenMarks = true;
            plot.group("window", () -> drawEach(window, middle(row) + barHeight / 2.0 + 3));
          }
        });
  }

  private void drawEach(List<Mark> marks, double middle) {
    marks.forEach(mark -> plot.group(mark.key().style(), () -> draw(mark, middle)));
  }

  private void drawByKind(IntFunction<List<Mark>> marksOfRow) {
    Map<LegendKey, List<Runnable>> kinds = new EnumMap<>(LegendKey.class);
    for (int row = 0; row < tops.length; row++) {
      double middle = middle(row);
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

  /** The shade lies over the bars, since a job pauses there. */
  private void drawBreaks() {
    if (!axis.breaks().isEmpty()) {
      drawn.add(LegendKey.BREAK);
      double height = frame.plotHeight();
      plot.group(
          MarkStyle.BREAK,
          () -> axis.gaps().forEach(gap -> plot.bar(gap.from(), gap.to(), height / 2, height)));
    }
  }

  /** A thin gap between neighbours, where both are wide enough to spare it. */
  private void drawSeparators() {
    for (int row = 0; row < tops.length; row++) {
      List<LaneBlock> line = blocks.get(row);
      for (int i = 1; i < line.size(); i++) {
        double from = axis.startAt(line.get(i - 1).start());
        double x = axis.endAt(line.get(i - 1).end());
        if (Math.min(x - from, axis.endAt(line.get(i).end()) - x) > 4 * Svg.THINNEST) {
          plot.line(x, middle(row) - barHeight / 2.0, x, middle(row) + barHeight / 2.0 + 5);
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
    for (int row = 0; row < tops.length; row++) {
      for (LaneBlock block : blocks.get(row)) {
        action.accept(block, row);
      }
    }
  }

  private boolean isLate(int row) {
    return layout.rowPerJob() && layout.rows().get(row).turns().stream().anyMatch(Turn::isLate);
  }

  /** Where the bars are: a little high, for the line under late ones, or else below their names. */
  private double middle(int row) {
    return tops[row] + layout.rowHeight() / 2.0 + (layout.namesBars() ? 5 : -1);
  }

  private static Message description(List<Lane> lanes, Plan plan) {
    LaneBlock all = LaneBlock.of(lanes.stream().flatMap(lane -> lane.turns().stream()).toList());
    Message text =
        Message.of(
            "chart.gantt",
            brief(plan.makespan()),
            brief(all.setup()),
            brief(all.work()),
            brief(all.lost()));
    if (all.changeover() > 0) {
      text = Message.of("chart.gantt.changeovers", text, brief(all.changeover()));
    }
    if (lanes.size() > 1) {
      long used = lanes.stream().filter(lane -> !lane.turns().isEmpty()).count();
      text = Message.of("chart.gantt.machines", text, used, lanes.size());
    }
    return plan.hasDueTimes()
        ? Message.of("chart.gantt.late", text, all.lateJobs(), all.turns().size())
        : text;
  }
}

package org.hasten.format.table.shop;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.json.ProblemLists;
import org.hasten.format.table.cells.DateCells;
import org.hasten.format.table.cells.Durations;
import org.hasten.format.table.cells.NumberCells;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.header.Heading;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Fault;
import org.hasten.model.Machine;
import org.hasten.model.Moment;
import org.hasten.model.ProblemDraft;
import org.hasten.model.TimeScale;
import org.hasten.text.Decimals;
import org.hasten.text.Message;

/** Reads a list of machines: each with its id, when it is free, and what it is set up for. */
final class MachineSheet implements SheetPart {
  private static final Pattern ID =
      Pattern.compile("(machines?|workcent(er|re)|equipment|机器|设备|机台)(id|no|code|编号)?|id|编号");
  private static final Pattern NAME = Pattern.compile("(machine)?name|(机器|设备)?名称|resource|line");
  private static final Pattern START =
      Pattern.compile(
          "start(time|date)?|(free|available|ready)(from|at|time|date)?|(开始|空闲|可用|就绪)(时间|时刻)");
  private static final Pattern FAMILY =
      Pattern.compile("(current|initial|last)?(family|setup)|setupfor|(当前|初始)?(工件族|产品族)");

  /** A sheet with such a heading has jobs, whatever its tab is called. */
  private static final Pattern OF_JOBS =
      Pattern.compile("job|task|workload|duration|fixedtime|工件|任务|负荷量|固定时间");

  private record Entry(int row, String id, double start, Optional<Moment> date, String family) {}

  private final ShopCells cells;
  private final Cell id;
  private final Optional<Cell> start;
  private final Optional<Cell> family;
  private final List<Entry> machines = new ArrayList<>();

  MachineSheet(ShopCells cells, Row header) {
    this.cells = cells;
    id = idHeading(header).orElseThrow();
    start = ShopCells.heading(header, START);
    family = ShopCells.heading(header, FAMILY);
    cells.sheet().read(row -> row.number() <= header.number() || take(row));
  }

  /** A title such as "Machines" gives way to a wider header right below it. */
  static Optional<Row> header(Sheet sheet) {
    List<Row> head = sheet.head(ShopCells.ROWS_SEARCHED);
    List<Row> headers = head.stream().filter(row -> idHeading(row).isPresent()).toList();
    return headers.stream()
        .filter(row -> row.cells().size() > 1)
        .findFirst()
        .or(() -> headers.stream().limit(2).reduce((title, header) -> header))
        .filter(row -> ShopCells.heading(row, OF_JOBS).isEmpty());
  }

  private static Optional<Cell> idHeading(Row row) {
    return ShopCells.heading(row, ID).or(() -> ShopCells.heading(row, NAME));
  }

  private boolean take(Row row) {
    List<Integer> read =
        Stream.of(Optional.of(id), start, family)
            .flatMap(Optional::stream)
            .map(Cell::column)
            .toList();
    cells.reportOthers(row, read);
    if (read.stream().map(row::cell).allMatch(Cell::isBlank)) {
      return true;
    }
    if (machines.size() == ProblemDraft.MOST_MACHINES) {
      cells.fault(row, id, Message.of("workbook.manyMachines", ProblemDraft.MOST_MACHINES));
      return false;
    }
    Optional<Cell> free =
        start
            .map(it -> row.cell(it.column()))
            .filter(it -> !NumberCells.meansNothing(it.trimmed()));
    boolean isDate = free.filter(DateCells::isDate).isPresent();
    Optional<TimeScale> unit = start.flatMap(it -> TimeScale.of(Heading.of(it.text()).unit()));
    machines.add(
        new Entry(
            row.number(),
            cells.name(row, row.cell(id.column())),
            free.filter(any -> !isDate).map(it -> time(row, it, unit)).orElse(Double.NaN),
            free.filter(any -> isDate).flatMap(it -> cells.date(row, it)),
            family.map(it -> cells.family(row, row.cell(it.column()))).orElse("")));
    return !cells.faults().isFull();
  }

  /** 10:00 could be ten hours after the start, or ten o'clock on some day. */
  private double time(Row row, Cell cell, Optional<TimeScale> unit) {
    if (Durations.isClock(cell.text())) {
      cells.refuse(row, cell, "workbook.clockAlone");
      return Double.NaN;
    }
    return cells.duration(row, cell, unit, false);
  }

  @Override
  public boolean isEmpty() {
    return machines.isEmpty();
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    // Machines that have only their default names are a count, which a form shows more simply.
    if (IntStream.range(0, machines.size()).allMatch(this::isOnlyCounted)) {
      json.writeNumber(machines.size());
      return;
    }
    json.writeStartArray();
    for (Entry machine : machines) {
      json.writeStartObject();
      json.writeStringField("id", machine.id());
      if (machine.date().isPresent()) {
        json.writeStringField(ProblemLists.MACHINE_START, machine.date().get().toString());
      } else if (!Double.isNaN(machine.start())) {
        json.writeFieldName(ProblemLists.MACHINE_START);
        json.writeNumber(Decimals.exact(machine.start()));
      }
      if (!machine.family().isEmpty()) {
        json.writeStringField("family", machine.family());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private boolean isOnlyCounted(int position) {
    Entry machine = machines.get(position);
    return machine.equals(
        new Entry(machine.row(), Machine.idAt(position), Double.NaN, Optional.empty(), ""));
  }

  @Override
  public Optional<Fault> locate(Fault fault) {
    Optional<Cell> heading =
        switch (fault.place().field().orElse("")) {
          case ProblemLists.MACHINE_START -> start;
          case "family" -> family;
          default -> Optional.empty();
        };
    return fault.place().item().stream()
        .filter(item -> item < machines.size())
        .mapToObj(item -> ShopCells.address(machines.get(item).row(), heading.orElse(id).column()))
        .map(cell -> Header.fault(cells.sheet(), fault.place(), cell, fault.message()))
        .findFirst();
  }
}

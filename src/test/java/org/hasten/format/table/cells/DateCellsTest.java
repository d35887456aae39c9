package org.hasten.format.table.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hasten.format.table.sheet.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateCellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-01-04                      | 2027-01-04
          2027-01-04 08:00:00.000         | 2027-01-04T08:00
          2027-1-4 8:05                   | 2027-01-04T08:05
          2027/1/4                        | 2027-01-04
          2027. 1. 4.                     | 2027-01-04
          14.1.2027                       | 2027-01-14
          14.01.27, 16:30                 | 2027-01-14T16:30
          14. 1. 2027                     | 2027-01-14
          2027年1月4日                     | 2027-01-04
          ２０２７年１月４日 ８：３０           | 2027-01-04T08:30
          2027年1月4日(周一) 下午3:30        | 2027-01-04T15:30
          2027年1月4日星期一8时30分          | 2027-01-04T08:30
          2027/1/4 上午 12:10              | 2027-01-04T00:10
          4 Jan 2027                      | 2027-01-04
          04-JAN-27                       | 2027-01-04
          04Jan2027                       | 2027-01-04
          04/Jan/27 12:15 PM              | 2027-01-04T12:15
          4th March 2027 at 5pm           | 2027-03-04T17:00
          Sept. 4, 2027 9:00 a.m.         | 2027-09-04T09:00
          Monday, January 4, 2027         | 2027-01-04
          Mon 1/4/27 8:00 AM              | 2027-01-04T08:00
          Thu 1/4/27                      | 2027-04-01
          13/1/2027 24:00                 | 2027-01-14T00:00
          1-13-2027                       | 2027-01-13
          5/5/2027                        | 2027-05-05
          Mon Jan  4 08:00:07 2027        | 2027-01-04T08:00:07
          Mon Jan 4 08:00:00 UTC 2027     | 2027-01-04T08:00+00:00
          Mon, 04 Jan 2027 08:00:00 -0500 | 2027-01-04T08:00-05:00
          2027-01-04T08:00:00.000GMT      | 2027-01-04T08:00+00:00
          2027-01-04 04:00-05:00          | 2027-01-04T04:00-05:00
          2027-01-04T08:00-12:00          | 2027-01-04T08:00-12:00
          1/14/2027 08:00:00-05:00        | 2027-01-14T08:00-05:00
          2027-01-04 08:00 GMT+5:30       | 2027-01-04T08:00+05:30
          """)
  void readsADateAsSpreadsheetsAndLogsWriteIt(String text, String date) {
    assertThat(read(Optional.empty(), text)).containsExactly(date);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-02-30",
        "13/13/2027",
        "Tue 1/4/27",
        "4 Jan",
        "1月4日",
        "4/1",
        "4.1.2027 25:00",
        "2027-01-04 13:00 AM",
        "2027-01-04 08:00+25"
      })
  void refusesADayThatDoesNotExistOrHasNoYear(String text) {
    assertThat(DateCells.isDate(cell(text))).isTrue();
    assertThat(read(Optional.empty(), text)).singleElement().asString().contains(text, "its year");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-01-04 08:00-12:00",
        "2027-01-04 08:00-16:00",
        "14.01.2027 8:00-10:00",
        "2027年1月4日 上午8:00-11:30"
      })
  void theEndOfATimeWindowIsNoOffset(String text) {
    assertThat(read(Optional.empty(), text))
        .singleElement()
        .asString()
        .contains(text, "cannot be read");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "12", "4.1", "1.234.567", "1,5", "-8", "1:30", "2h", "1-01:00:00", "May"})
  void leavesNumbersAndDurationsAlone(String text) {
    assertThat(DateCells.isDate(cell(text))).isFalse();
  }

  @Test
  void asksAboutADayThatCouldBeTheMonth() {
    assertThat(read(Optional.empty(), "4/1/2027", "5/5/2027", "2027-01-13").get(0))
        .contains("4/1/2027", "2027-01-04", "2027-04-01", "dates=day-first");
  }

  @Test
  void anotherDateSettlesTheOrder() {
    assertThat(read(Optional.empty(), "4/1/2027", "13/1/2027")).startsWith("2027-01-04");
    assertThat(read(Optional.empty(), "4/1/2027", "1/13/2027")).startsWith("2027-04-01");
    assertThat(read(Optional.empty(), "4/1/2027", "Mon 1/4/27")).startsWith("2027-04-01");
    assertThat(read(Optional.empty(), "4.1.2027", "1.13.2027")).startsWith("2027-04-01");
    assertThat(read(Optional.empty(), "4.1.2027", "13.1.2027")).startsWith("2027-01-04");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5.5.2027", "1/13/2027"})
  void asksAboutADateWithDotsToo(String other) {
    assertThat(read(Optional.empty(), "4.1.2027", other).get(0))
        .contains("4.1.2027", "2027-01-04", "2027-04-01", "dates=day-first");
  }

  @Test
  void datesOfBothOrdersSettleNothing() {
    assertThat(read(Optional.empty(), "4/1/2027", "13/1/2027", "1/14/2027"))
        .endsWith("2027-01-13", "2027-01-14")
        .first()
        .asString()
        .contains("both orders: 13/1/2027, 1/14/2027");
  }

  @Test
  void theChosenOrderWinsAndIsHeldAgainstEachDate() {
    List<String> read = read(Optional.of(DateOrder.MONTH_FIRST), "4.1.2027", "4 Jan 27", "13/1/27");
    assertThat(read).startsWith("2027-04-01", "2027-01-04");
    assertThat(read.get(2)).contains("13/1/27", "only with the day first");
  }

  /** Each cell's date, or its fault. */
  private static List<String> read(Optional<DateOrder> order, String... texts) {
    DateCells dates = new DateCells(order);
    List<Cell> cells = Stream.of(texts).map(DateCellsTest::cell).toList();
    cells.forEach(dates::observe);
    List<String> read = new ArrayList<>();
    for (Cell cell : cells) {
      dates
          .read(cell, fault -> read.add(fault.toString()))
          .ifPresent(it -> read.add(it.toString()));
    }
    return read;
  }

  private static Cell cell(String text) {
    return new Cell(0, Cell.Kind.TEXT, text);
  }
}

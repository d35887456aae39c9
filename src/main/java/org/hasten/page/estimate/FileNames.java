package org.hasten.page.estimate;

import org.apache.commons.csv.CSVFormat;
import org.hasten.format.table.RunTable;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.rows.Preview;
import org.hasten.model.Job;
import org.hasten.model.Limits;
import org.hasten.model.Units;

/** Names a job after its log's file. */
final class FileNames {
  /** The form's field that holds the name of each chosen file. */
  static final String FIELD = "file-name";

  /** Leaves room for a suffix and a number. */
  private static final int LONGEST = Job.LONGEST_ID - 10;

  private FileNames() {}

  /** The name without its folder and its ending. "sum.csv" gives "sum_log", which is no total. */
  static String job(String fileName) {
    String title = Units.tidy(fileName).replaceFirst(".*[/\\\\]", "");
    title = title.replaceFirst("(.)\\.[^.]*$", "$1").strip();
    int length = Math.min(title.codePointCount(0, title.length()), LONGEST);
    title = title.substring(0, title.offsetByCodePoints(0, length));
    return title.isEmpty() || readsAsAJob(title) ? title : title + "_log";
  }

  /** The runs go into the page's box, whose reader doubts a row that is named like a total. */
  private static boolean readsAsAJob(String name) {
    String run = CSVFormat.DEFAULT.format(name, 2, 3);
    String log = "job,resource,duration\nA,1,9\nA,4,2\n" + run;
    Preview preview = RunTable.preview(log, TableChoice.NONE, Limits.DEFAULT);
    return preview.doubts().isEmpty() && preview.size() == log.lines().count() - 1;
  }
}

package org.hasten.page.review;

import org.hasten.format.table.JobTable;
import org.hasten.format.table.RunTable;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.format.table.jobs.JobVocabulary;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.format.table.rows.Preview;
import org.hasten.format.table.runs.RunVocabulary;
import org.hasten.model.Limits;

/** What a page reads from a table. */
public enum TableKind {
  JOBS,
  RUNS;

  Preview preview(Source source, Picks picks, Limits limits) {
    TableChoice choice = picks.toChoice();
    return this == JOBS
        ? source.read(
            file -> JobTable.preview(file, choice, ShopColumns.ON_A_PAGE, limits),
            text -> JobTable.preview(text, choice, ShopColumns.ON_A_PAGE, limits))
        : source.read(
            file -> RunTable.preview(file, choice, limits),
            text -> RunTable.preview(text, choice, limits));
  }

  Vocabulary vocabulary() {
    return this == JOBS ? JobVocabulary.ON_A_PAGE : RunVocabulary.ALL;
  }
}

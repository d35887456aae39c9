package org.hasten.page;

import org.hasten.model.Internal;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.page.report.Wording;
import org.hasten.page.sheet.Sheet;

/** A sheet with the problem that it states and the plan on show, for the parts of an answer. */
@Internal
public record Solved(Sheet sheet, Problem problem, Plan plan, Wording words) {}

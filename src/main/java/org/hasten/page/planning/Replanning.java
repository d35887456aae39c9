package org.hasten.page.planning;

import org.hasten.model.Problem;

/** A problem with the progress that is marked on its earlier plan. */
record Replanning(Marks marks, Problem whole, Progress progress) {}

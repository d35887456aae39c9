/** What a planner does with a plan: search on, try an own order or another amount, and replan. */
@Internal
@NullMarked
package org.hasten.page.planning;

import org.hasten.model.Internal;
import org.jspecify.annotations.NullMarked;

/** What logs said of jobs, as it travels with them from the estimates to a plan and its link. */
@Internal
@NullMarked
package org.hasten.page.origins;

import org.hasten.model.Internal;
import org.jspecify.annotations.NullMarked;

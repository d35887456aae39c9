/** The steps from a plain problem to its plan, in the paper's symbols. */
@Internal
@NullMarked
package org.hasten.page.working;

import org.hasten.model.Internal;
import org.jspecify.annotations.NullMarked;

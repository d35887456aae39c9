/** Estimates the parameters of jobs from a log of their past runs. */
@NullMarked
package org.hasten.fit;

import org.jspecify.annotations.NullMarked;

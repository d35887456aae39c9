/** What a server has done, for Prometheus. The Lambda package leaves its beans out. */
@NullMarked
package org.hasten.metrics;

import org.jspecify.annotations.NullMarked;

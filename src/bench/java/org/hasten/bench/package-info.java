/** The JMH benchmarks. {@code src/bench/run} writes their problems and runs them. */
@NullMarked
package org.hasten.bench;

import org.jspecify.annotations.NullMarked;

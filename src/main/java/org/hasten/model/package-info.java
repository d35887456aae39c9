/** Problems and plans: immutable, and checked once, when they are built. */
@NullMarked
package org.hasten.model;

import org.jspecify.annotations.NullMarked;

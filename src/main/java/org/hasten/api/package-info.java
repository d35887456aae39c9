/** The routes of the API. */
@NullMarked
package org.hasten.api;

import org.jspecify.annotations.NullMarked;

/** The JSON of the API, streamed both ways with no reflection. */
@NullMarked
package org.hasten.format.json;

import org.jspecify.annotations.NullMarked;

/** What every call passes through, whether it is for the API or for a page. */
@NullMarked
package org.hasten.http;

import org.jspecify.annotations.NullMarked;

/** Who may call the API, from where, and what each caller has used. */
@NullMarked
package org.hasten.access;

import org.jspecify.annotations.NullMarked;

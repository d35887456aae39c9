/** What Hasten needs behind API Gateway. Only the Lambda package holds it. */
@NullMarked
package org.hasten.lambda;

import org.jspecify.annotations.NullMarked;

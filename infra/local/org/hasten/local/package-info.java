/** Lambda on a laptop: stand-ins for API Gateway and the Runtime API, around the real package. */
package org.hasten.local;

/** Tells a person why a sentence got its parse, or why it got none. */
@NullMarked
package org.kakari.pipeline.explain;

import org.jspecify.annotations.NullMarked;

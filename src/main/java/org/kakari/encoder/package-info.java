/**
 * The fine-tuned encoder of {@code --accurate}, and the scores that the stages take from it.
 * Internal.
 */
@NullMarked
package org.kakari.encoder;

import org.jspecify.annotations.NullMarked;

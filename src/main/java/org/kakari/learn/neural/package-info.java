/**
 * Internal. Small neural networks in plain Java: embeddings, dense layers and recurrent cells, with
 * reverse-mode gradients. The libraries for this bring native code many times Kakari's size.
 */
@NullMarked
package org.kakari.learn.neural;

import org.jspecify.annotations.NullMarked;

/**
 * The only code that uses native libraries. It ships with the encoder, in a jar of its own.
 * Internal.
 */
@NullMarked
package org.kakari.encoder.onnx;

import org.jspecify.annotations.NullMarked;

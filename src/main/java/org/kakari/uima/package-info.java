/**
 * Kakari as four UIMA engines: {@link org.kakari.uima.LatticeAnnotator}, {@link
 * org.kakari.uima.ChartParser}, {@link org.kakari.uima.ParseDisambiguator} and {@link
 * org.kakari.uima.BunsetsuProjector}. They talk only through the CAS. This package is supported
 * API: its classes, and the names, types and defaults of their parameters, stay in later releases.
 * Its abstract class only shares parameters, and cannot be extended; an engine of your own replaces
 * a stage by writing that stage's annotation.
 */
@NullMarked
package org.kakari.uima;

import org.jspecify.annotations.NullMarked;

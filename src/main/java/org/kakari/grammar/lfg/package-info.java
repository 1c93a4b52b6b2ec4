/**
 * Lexical-Functional Grammar (Masuichi et al. 2003) as a grammar and a ranker of the pipeline.
 * Internal.
 */
@NullMarked
package org.kakari.grammar.lfg;

import org.jspecify.annotations.NullMarked;

/** Parses a lattice with an LFG grammar into a forest of optimal analyses. Internal. */
@NullMarked
package org.kakari.grammar.lfg.chart;

import org.jspecify.annotations.NullMarked;

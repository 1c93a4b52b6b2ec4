/**
 * The ontology and valency dictionary behind semantic parse selection. Internal: not part of the
 * supported API.
 */
@NullMarked
package org.kakari.grammar.delphin.sense;

import org.jspecify.annotations.NullMarked;

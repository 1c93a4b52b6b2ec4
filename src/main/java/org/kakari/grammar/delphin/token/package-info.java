/**
 * What comes before lexical look-up in a DELPH-IN grammar: tokenisers and chart mapping. Internal:
 * not part of the supported API.
 */
@NullMarked
package org.kakari.grammar.delphin.token;

import org.jspecify.annotations.NullMarked;

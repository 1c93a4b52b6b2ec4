package org.kakari.grammar.delphin.lexicon;

import org.jspecify.annotations.Nullable;
import org.kakari.unify.FeatureStructure;

/**
 * A token that is ready for look-up, between two numbered vertices.
 *
 * @param firstWord the first input word that it comes from
 * @param lastWord the last such word
 * @param structure null in a grammar without token mapping
 */
public record LookupToken(
    int start,
    int end,
    int firstWord,
    int lastWord,
    String form,
    @Nullable FeatureStructure structure) {}

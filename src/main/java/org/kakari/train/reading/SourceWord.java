package org.kakari.train.reading;

/**
 * An entry of a source dictionary.
 *
 * @param surface its spelling
 * @param reading its reading in hiragana, or anything else if it has none
 * @param kind one of the kinds of {@code ReadingDictionary}, or 0 for an inflected form
 * @param cost lower for a commoner word
 */
record SourceWord(String surface, String reading, int kind, int cost) {}

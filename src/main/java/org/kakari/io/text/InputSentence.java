package org.kakari.io.text;

/**
 * A sentence of an input.
 *
 * @param begin where it starts in the input, in code points; any line end counts as one
 */
public record InputSentence(String text, long begin) {}

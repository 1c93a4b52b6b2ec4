package org.kakari.format.ud;

/**
 * A content word with the compound before it and the function words after it: what UD Japanese
 * calls a bunsetsu, which is not always what the Kyoto corpora do.
 *
 * @param from the index of its first word
 * @param to the index after its last word
 * @param head the index of its content word
 */
record Group(int from, int to, int head) {}

package org.kakari.format.ud;

/**
 * A word's place in a Universal Dependencies tree.
 *
 * @param upos its universal part of speech
 * @param head the index of the word that it depends on, or -1 for the root
 * @param relation the label of that dependency
 * @param position its {@code BunsetuPositionType}: ROOT, SEM_HEAD, SYN_HEAD, FUNC, CONT or NO_HEAD
 */
public record UdWord(String upos, int head, String relation, String position) {}

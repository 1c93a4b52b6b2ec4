package org.kakari.grammar.treebank;

/**
 * How a bunsetsu joins its head.
 *
 * @param head the index of the head bunsetsu
 * @param schema the schema that joins their phrases
 */
public record Attachment(int head, Schema schema) {}

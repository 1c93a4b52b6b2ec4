/**
 * The {@code treebank} grammar of Yoshida (2005): conversion of a dependency treebank, extraction
 * of a lexicon, and the parser and model that use it. Internal.
 */
@NullMarked
package org.kakari.grammar.treebank;

import org.jspecify.annotations.NullMarked;

/** What the grammars over bunsetsu and over base phrases share: their units and arcs. Internal. */
@NullMarked
package org.kakari.forest.dependency;

import org.jspecify.annotations.NullMarked;

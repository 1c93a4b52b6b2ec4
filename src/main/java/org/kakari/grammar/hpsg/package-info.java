/** The shipped underspecified HPSG. Its subpackages serve every HPSG grammar. Internal. */
@NullMarked
package org.kakari.grammar.hpsg;

import org.jspecify.annotations.NullMarked;

/** Finds the arguments that a sentence leaves unspoken: zero anaphora and exophora. */
@NullMarked
package org.kakari.project.omitted;

import org.jspecify.annotations.NullMarked;

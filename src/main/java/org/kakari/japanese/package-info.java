/** What every stage knows of Japanese: its scripts, tags, cases and voices. Internal. */
@NullMarked
package org.kakari.japanese;

import org.jspecify.annotations.NullMarked;

/**
 * Opens, decodes and writes text, and cuts it into sentences. This package is internal: it may
 * change in any release.
 */
@NullMarked
package org.kakari.io.text;

import org.jspecify.annotations.NullMarked;

/**
 * DKPro readers and writers for the formats of KNP, JUMAN, CaboCha and [incr tsdb()], and a reader
 * of tables. This package is supported API.
 */
@NullMarked
package org.kakari.uima.io;

import org.jspecify.annotations.NullMarked;

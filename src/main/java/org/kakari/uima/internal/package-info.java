/**
 * The mapping between Kakari's records and the CAS. This package is internal: its classes are
 * public only for Kakari's other packages, and may change in any release.
 */
@NullMarked
package org.kakari.uima.internal;

import org.jspecify.annotations.NullMarked;
